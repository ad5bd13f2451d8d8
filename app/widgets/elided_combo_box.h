#pragma once

#include <QComboBox>

namespace qmc {

/// Asks for no room for its longest choice. One that does not fit ends in "…", and is whole in the tooltip and the
/// list.
class ElidedComboBox : public QComboBox
{
public:
    explicit ElidedComboBox(QWidget *parent = nullptr);

    QString shownText() const;
    void showPopup() override;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
};

} // namespace qmc
