#pragma once

namespace qmc {

/// Reading fontconfig's files takes as long as starting Qt and reading a large graph, so it goes on beside them.
void startLoadingFonts();

/// Call this before Qt first uses a font. Returns at once if nothing was started.
void awaitFonts();

} // namespace qmc
