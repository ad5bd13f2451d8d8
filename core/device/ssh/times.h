#pragma once

#include <chrono>

namespace qmc {

struct SshTimes {
    std::chrono::milliseconds login{120000}; ///< Long enough to type a password.
    std::chrono::milliseconds answer{20000}; ///< For one command on the board.
    std::chrono::milliseconds retry{1000}; ///< The first wait before logging in again; it doubles up to 16 times this.
    std::chrono::milliseconds poll{1000};
};

} // namespace qmc
