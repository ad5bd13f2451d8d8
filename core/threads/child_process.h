#pragma once

#include <QByteArray>

#include <chrono>
#include <functional>

namespace qmc {

/// What `compute` returns in a forked copy of this process; empty if that fails or takes too long. The child is gone
/// when this returns. `compute` must take no lock that another thread may hold, malloc's aside.
QByteArray runInChild(const std::function<QByteArray()> &compute, std::chrono::milliseconds timeout);

} // namespace qmc
