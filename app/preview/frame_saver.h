#pragma once

#include "app/preview/frame_feed.h"

#include <QMenu>
#include <QPointer>

namespace qmc {

/// Saves the frame that was on screen when the user asked.
class FrameSaver : public QMenu
{
    Q_OBJECT

public:
    explicit FrameSaver(QWidget *parent);

    void setFeed(const FrameFeed *feed) { m_feed = feed; }

signals:
    void done(const QString &message);
    void failed(const qmc::Failure &failure);

private:
    enum class Kind { Png, PngWithLevels, Raw };

    void save(Kind kind);

    QPointer<const FrameFeed> m_feed;
    Worker m_writer;
};

} // namespace qmc
