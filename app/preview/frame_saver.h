#pragma once

#include "app/preview/frame_feed.h"

#include <QMenu>

namespace qmc {

/// Saves the frame that was on screen when the user asked.
class FrameSaver : public QMenu
{
    Q_OBJECT

public:
    FrameSaver(const FrameFeed &feed, QWidget *parent);

signals:
    void done(const QString &message);
    void failed(const qmc::Failure &failure);

private:
    enum class Kind { Png, PngWithLevels, Raw };

    void save(Kind kind);

    const FrameFeed &m_feed;
    Worker m_writer;
};

} // namespace qmc
