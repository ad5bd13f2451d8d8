#include "core/text/snapshot/snapshot.h"

#include "core/text/input/input.h"
#include "core/text/snapshot/document.h"
#include "core/text/snapshot/keys.h"

#include <QJsonDocument>

namespace qmc {

Result<QList<Topology>> readSnapshot(const QByteArray &json)
{
    if (const MaybeFailure failure = checkInputSize(json.size()))
        return *failure;
    // Keys that only an entity or a link has, and that no string can hold unescaped: no need to parse to refuse.
    if (const MaybeFailure failure =
            checkCounts(0, json.count("\"pads\":") - json.count("\"processes\":"), json.count("\"sink\":"))) {
        return *failure;
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError) {
        return notATopology(Tr::tr("This JSON is damaged at line %1: %2.")
                                .arg(QString::number(json.left(error.offset).count('\n') + 1), error.errorString()));
    }
    if (document.object().value(u"format") != snapshot::formatName)
        return notATopology(Tr::tr("This is JSON, but not a snapshot."));
    return snapshot::readDocument(document.object());
}

} // namespace qmc
