#pragma once

#include <QString>

#include <functional>

namespace qmc {

/// A way on from a failure, shown as a button beside it.
struct Offer {
    QString text;
    std::function<void()> accept;
};

} // namespace qmc
