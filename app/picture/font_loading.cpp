#include "app/picture/font_loading.h"

#include <mutex>
#include <thread>

#include <dlfcn.h>

namespace qmc {
namespace {

struct Loading {
    std::mutex mutex;
    std::jthread thread;
};

Loading &fontLoading()
{
    static Loading loading;
    return loading;
}

} // namespace

void startLoadingFonts()
{
    // Qt may have been built without fontconfig.
    if (auto *initialise = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "FcInit"))) {
        const std::scoped_lock lock(fontLoading().mutex);
        fontLoading().thread = std::jthread(initialise);
    }
}

void awaitFonts()
{
    const std::scoped_lock lock(fontLoading().mutex);
    fontLoading().thread = {};
}

} // namespace qmc
