#pragma once

#include "app/document/selection_model.h"
#include "app/preview/histogram_view.h"
#include "app/preview/player.h"
#include "app/widgets/plain_text.h"

class QComboBox;
class QPushButton;

namespace qmc {

/// Beside the picture: which node, the button that starts it, its statistics, and what is measured in the picture.
class StreamColumn : public QWidget
{
public:
    StreamColumn(Document &document, SelectionModel &selection, Player &player);

    HistogramView &histogram() { return *m_histogram; }
    /// The values under the pointer.
    void setReading(const QString &text) { m_reading->setText(text); }
    /// Plays the node that is chosen here, or stops.
    void toggle();

private:
    void listNodes();
    void syncSelection();
    void refresh();
    void showStatistics();

    Document &m_document;
    SelectionModel &m_selection;
    Player &m_player;
    QComboBox *m_nodes;
    QPushButton *m_play;
    ElidedLabel *m_format;
    ElidedLabel *m_statistics;
    QLabel *m_faults;
    HistogramView *m_histogram;
    ElidedLabel *m_reading;
};

} // namespace qmc
