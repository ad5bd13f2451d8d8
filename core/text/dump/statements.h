#pragma once

#include "core/graph/topology.h"
#include "core/text/dump/scanner.h"

#include <variant>

namespace qmc::dump {

// What media-ctl prints, one statement per line as it was before any wrapping. Names and header values keep the line
// breaks that were found in them; see repairNames().

/// Not media-ctl's: a prompt, a reply, a note.
struct Noise {
};
/// Starts like a statement, but is none.
struct Unreadable {
};
/// Says nothing of its own, like "routes:".
struct Filler {
};
struct Elision {
};

struct HeaderLine {
    enum Key { Opening, Found, Api, Title, Driver, Model, Serial, Bus, Revision, DriverVersion, TopologyTitle };

    Key key = Opening;
    QString value;
    bool aligned = false; ///< Its value stands in a column, which prose that starts with "driver" does not do.

    bool isFreeText() const { return key >= Driver && key <= Bus; }
};

struct Totals {
    quint32 pads = 0;
    quint32 links = 0;
    std::optional<quint32> routes;
};

struct EntityLine {
    EntityId id = 0;
    QString name;
    Totals totals;
};

struct TypeLine {
    Entity::Kind kind = Entity::Kind::Unknown;
    quint32 function = 0;
    quint32 flags = 0;
};

struct NodeLine {
    QString path;
};

struct PadLine {
    quint32 index = 0;
    quint32 flags = 0;
    bool understood = true; ///< False with a flag that we have no number for.
};

struct LinkLine {
    bool outbound = false;
    QString peer;
    quint32 peerPad = 0;
    quint32 flags = 0;
    bool understood = true;
};

struct RouteLine {
    Route route;
    bool understood = true;
};

/// A format's bracket can be interrupted, so it may come in several of these.
struct FormatLine {
    Format format;
    bool opens = false;
    bool closes = false;
    bool understood = true;
};

struct DvLine {
    DvState state; ///< With one member set.
};

using Statement = std::variant<Noise, Unreadable, Filler, Elision, HeaderLine, EntityLine, TypeLine, NodeLine, PadLine,
                               LinkLine, RouteLine, FormatLine, DvLine>;

/// After Noise and Unreadable, the scanner is where it was.
Statement readStatement(Scanner &scanner);
bool startsStatement(Scanner scanner);

/// A word that ends its line, such as a number or a path. What wrapping moved to the next line is joined to it.
QString takeLastWord(Scanner &scanner, bool (*isPart)(QChar));

} // namespace qmc::dump
