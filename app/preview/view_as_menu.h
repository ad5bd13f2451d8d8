#pragma once

#include "app/preview/frame_feed.h"

#include <QMenu>

namespace qmc {

/// Other ways to read the same bytes, for a picture with wrong colours. It lists those that suit the frame.
class ViewAsMenu : public QMenu
{
public:
    ViewAsMenu(FrameFeed &feed, QWidget *parent);

private:
    void fill();
    void addSwitch(const QString &text, bool DecodeOptions::*option);

    FrameFeed &m_feed;
};

} // namespace qmc
