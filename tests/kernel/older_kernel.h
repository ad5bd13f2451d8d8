#pragma once

// Replaces the C library's ioctl() in the one program that includes this.

#include <array>
#include <cerrno>
#include <cstdarg>
#include <cstdint>

#include <linux/media.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace qmc::test {

/// While set, the kernel has no G_TOPOLOGY, and takes routing tables only in the layout from before 6.10.
inline bool actAsOlderKernel = false;

/// In words. Old: which, count, address (2), reserved (6). New: which, capacity, address (2), count, reserved (11).
inline int translateRouting(int fd, unsigned long number, std::uint32_t *old)
{
    std::array<std::uint32_t, 16> routing = {old[0], old[1], old[2], old[3], old[1]};
    const long result = syscall(SYS_ioctl, fd, _IOWR('V', number, routing), routing.data());
    old[1] = routing[4];
    return static_cast<int>(result);
}

} // namespace qmc::test

extern "C" int ioctl(int fd, unsigned long request, ...) noexcept
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    const bool routing = _IOC_TYPE(request) == 'V' && (_IOC_NR(request) == 38 || _IOC_NR(request) == 39);
    if (!qmc::test::actAsOlderKernel || (!routing && request != MEDIA_IOC_G_TOPOLOGY))
        return static_cast<int>(syscall(SYS_ioctl, fd, request, argument));
    if (routing && _IOC_SIZE(request) == 10 * sizeof(std::uint32_t))
        return qmc::test::translateRouting(fd, _IOC_NR(request), static_cast<std::uint32_t *>(argument));
    errno = ENOTTY;
    return -1;
}
