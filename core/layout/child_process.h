#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <span>

namespace qmc {

/// Runs `compute` in a forked copy of this process and copies back what it wrote to `result`. libgvc
/// cannot be interrupted, and aborts on some graphs; a child can be killed, and takes nothing with it.
/// `compute` must take no lock that another thread may hold, malloc's aside.
/// `untilForked` is released as soon as the child has its copy.
bool computeInChild(const std::function<bool()> &compute, std::span<std::byte> result,
                    std::chrono::milliseconds patience, std::unique_lock<std::mutex> untilForked = {});

} // namespace qmc
