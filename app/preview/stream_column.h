#pragma once

#include "app/document/selection_model.h"
#include "app/preview/diagnosis_view.h"
#include "app/preview/histogram_view.h"
#include "app/preview/player.h"
#include "app/widgets/plain_text.h"

class QComboBox;
class QPushButton;

namespace qmc {

/// Beside the pictures: the chosen node, the button that starts it, and its figures or why it has no picture.
class StreamColumn : public QWidget
{
    Q_OBJECT

public:
    StreamColumn(Document &document, SelectionModel &selection, Editor &editor, Player &player);

    EntityId chosenNode() const;
    void choose(EntityId node);
    HistogramView &histogram() { return *m_histogram; }
    /// The values under the pointer.
    void setReading(const QString &text) { m_reading->setText(text); }
    /// Plays the node that is chosen here, or stops it.
    void toggle();

signals:
    void chosenNodeChanged();

private:
    void listNodes();
    void refresh();
    void showStatistics();

    Document &m_document;
    Player &m_player;
    QComboBox *m_nodes;
    QPushButton *m_play;
    ElidedLabel *m_format;
    ElidedLabel *m_statistics;
    QLabel *m_faults;
    HistogramView *m_histogram;
    ElidedLabel *m_reading;
    QWidget *m_figures;
    DiagnosisView *m_diagnosis;
    QMetaObject::Connection m_statisticsConnection;
};

} // namespace qmc
