#pragma once

#include "app/picture/card_face.h"

namespace qmc {

// What an entity's card says, before it is arranged.

/// One stream of one pad.
struct Cell {
    const Pad *pad = nullptr;
    quint32 stream = 0;
    bool firstOfPad = true;
    QString code;
    QString size;           ///< With the frame rate and the stream's number.
    bool hasFormat = false; ///< Space for a format is reserved even while there is none to show.

    qreal textWidth() const;
};

struct Side {
    QList<Cell> cells;
    qreal textWidth = 0;
};

struct Sides {
    Side sinks;
    Side sources;
    bool hasFormats = false;
    qreal indexWidth = 0;
};

/// `usedPads` are those that are not idle.
Sides sidesOf(const Entity &entity, const PictureStyle &style, const QSet<quint32> &usedPads);

/// The size and frame rate of what a cell carries.
QString sizeAndRateOf(const Entity &entity, const Cell &cell);

struct Captions {
    QStringList title; ///< Its lines.
    QString subtitle;

    qreal width() const;
    qreal titleHeight() const;
};

constexpr qreal titleLineHeight = 16;

Captions captionsOf(const Entity &entity, const Card &card, const PictureStyle &style, bool idle);

/// What an entity does to the size of its pictures.
struct SizeNotes {
    bool canCrop = false;
    QStringList lines; ///< "crop 200×100 at 10,10", "scaled to 640×480"
    QStringList crops; ///< "crop 200×100"
};

SizeNotes sizeNotesOf(const Entity &entity);

} // namespace qmc
