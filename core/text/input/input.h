#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

constexpr qint64 maxInputBytes = qint64{32} * 1024 * 1024;
constexpr qsizetype maxEntities = 5000;
constexpr qsizetype maxLinks = 100000;
constexpr qsizetype maxDevices = 256;

/// The counts are those of one input, with all its devices together.
MaybeFailure checkCounts(qsizetype devices, qsizetype entities, qsizetype links);
MaybeFailure checkInputSize(qint64 bytes);
Failure outOfMemory();

/// Reads UTF-8, UTF-16 (with or without a byte-order mark) and marked UTF-32. Stray bytes in UTF-8 are taken as
/// Windows-1252. Line ends stay as they are. Binary data is refused.
Result<QString> decodeText(const QByteArray &bytes);

/// Adds what was expected, and how to get it, to a sentence that says what was found.
Failure notATopology(const QString &found);

/// Says what this text, which holds no entity, seems to be.
Failure explainWrongInput(QStringView text);

/// Completes or corrects a vague kind and function from the name of the device node.
void inferKindFromDevnode(Entity &entity);

} // namespace qmc
