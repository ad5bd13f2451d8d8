#pragma once

#include "core/text/dump/draft.h"

namespace qmc::dump {

/// Pairs the half links, adding placeholders and pads for ends that are only mentioned. Warns where the link lines
/// of an entity fall short of its total.
QList<Link> resolveLinks(Draft &draft);

} // namespace qmc::dump
