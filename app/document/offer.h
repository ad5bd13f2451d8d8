#pragma once

#include <QString>

#include <functional>

namespace qmc {

/// An action offered after a failure, shown as a button beside the message.
struct Offer {
    QString text;
    std::function<void()> accept;
};

} // namespace qmc
