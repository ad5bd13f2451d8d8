#pragma once

#include "app/canvas/presenter.h"
#include "app/export/export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace qmc {

/// The picture as the window shows it.
ExportOptions optionsLike(const Presenter &presenter);

/// Chooses how the picture looks, with a preview. The window does the saving and copying.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    ExportDialog(const Document &document, const Presenter &presenter, Worker &renderer, QWidget *parent);

    ExportOptions options() const;
    ExportFormat format() const;

signals:
    void copyRequested();

private:
    QLayout *createPageSizeRow();
    void updateFromChoices();
    void preview();

    const Document &m_document;
    const Presenter &m_presenter;
    Worker &m_renderer;
    QComboBox *m_format;
    QComboBox *m_view;
    QComboBox *m_pipeline;
    QComboBox *m_highlight;
    QLineEdit *m_title;
    QComboBox *m_page;
    QDoubleSpinBox *m_pageWidth;
    QDoubleSpinBox *m_pageHeight;
    QComboBox *m_direction;
    QComboBox *m_theme;
    QDoubleSpinBox *m_scale;
    QCheckBox *m_transparent;
    QCheckBox *m_legend;
    QCheckBox *m_omissions;
    QCheckBox *m_formats;
    QCheckBox *m_problems;
    QCheckBox *m_switches;
    QLabel *m_preview;
    QLabel *m_note;
    LatestJob m_latestPreview;
};

} // namespace qmc
