#include "app/panels/inspector/section.h"

#include "app/widgets/elided_combo_box.h"
#include "app/widgets/plain_text.h"
#include "core/check/link_rules.h"
#include "core/graph/describe.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace qmc {

QComboBox *Section::Field::comboBox() const
{
    return qobject_cast<QComboBox *>(m_widget);
}

QString Section::Field::text() const
{
    return comboBox() ? comboBox()->currentText() : static_cast<QLineEdit *>(m_widget)->text();
}

void Section::Field::setText(const QString &text)
{
    QComboBox *box = comboBox();
    if (!box) {
        static_cast<QLineEdit *>(m_widget)->setText(text);
        return;
    }
    if (box->findText(text) < 0 && !text.isEmpty())
        box->addItem(text);
    box->setCurrentIndex(box->findText(text));
    box->setCurrentText(text);
    if (box->isEditable() && !box->hasFocus())
        box->lineEdit()->setCursorPosition(0);
}

void Section::Field::show(const QString &deviceValue, bool discardEdit)
{
    if (m_widget && (std::exchange(m_deviceValue, deviceValue) != deviceValue || discardEdit) && text() != deviceValue)
        setText(deviceValue);
}

void Section::Field::setChoices(const QStringList &choices)
{
    const QString typed = text();
    const QSignalBlocker quiet(m_widget);
    comboBox()->clear();
    comboBox()->addItems(choices);
    setText(typed);
}

Section::Section(Document &document, Editor &editor, const QString &title)
    : m_document(document), m_editor(editor), m_fields(new QWidget), m_form(new QFormLayout(m_fields)),
      m_note(plainParagraph())
{
    QLabel *heading = plainLabel(title);
    makeBold(*heading);
    makeMuted(*m_note);
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addWidget(heading);
    layout->addWidget(m_note);
    layout->addWidget(m_fields);
    setAccessibleName(title);
    // The driver may settle on the very value that it had; the fields must then go back to it.
    connect(&editor, &Editor::succeeded, this, [this] {
        if (std::exchange(m_applying, false))
            showValues(true);
        updateButtons();
    });
    connect(&editor, &Editor::failed, this, [this] { m_applying = false; });
    connect(&document, &Document::stateChanged, this, [this] {
        for (const FailedQuery &question : std::as_const(m_failedQueries)) {
            if (!m_document.staleness())
                question.retryQueries();
        }
    });
}

Section::Field Section::addText(const QString &label)
{
    auto *line = new QLineEdit;
    line->setAccessibleName(label);
    m_form->addRow(label, line);
    connect(line, &QLineEdit::textChanged, this, &Section::updateButtons);
    connect(line, &QLineEdit::returnPressed, this, &Section::apply);
    return Field(line);
}

Section::Field Section::addChoice(const QString &label, const QStringList &choices, bool editable)
{
    auto *box = new ElidedComboBox;
    box->setAccessibleName(label);
    box->setEditable(editable);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(choices);
    m_form->addRow(label, box);
    connect(box, &QComboBox::currentTextChanged, this, &Section::updateButtons);
    if (editable) {
        // It would turn a typed 640×48 into 640×480.
        box->setCompleter(nullptr);
        connect(box->lineEdit(), &QLineEdit::returnPressed, this, &Section::apply);
    }
    return Field(box);
}

void Section::addButtons(Carrying carrying)
{
    if (carrying != Carrying::Never) {
        const bool down = carrying == Carrying::Downstream;
        auto *carry = new QCheckBox(down ? Tr::tr("Carry downstream") : Tr::tr("Fit the pipeline to it"));
        carry->setToolTip(Tr::tr("Apply also sets the formats that depend on this one, in the same undo step."));
        carry->setChecked(m_editor.carriesEdits());
        connect(carry, &QCheckBox::toggled, &m_editor, &Editor::setCarriesEdits);
        connect(&m_editor, &Editor::carriesEditsChanged, carry, &QCheckBox::setChecked);
        m_form->addRow(carry);
    }
    m_revert = new QPushButton(Tr::tr("Revert"));
    m_apply = new QPushButton(Tr::tr("Apply"));
    auto *buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    buttons->addStretch();
    buttons->addWidget(m_revert);
    buttons->addWidget(m_apply);
    m_form->addRow(buttons);
    connect(m_apply, &QPushButton::clicked, this, &Section::apply);
    connect(m_revert, &QPushButton::clicked, this, [this] {
        showValues(true);
        updateButtons();
    });
}

void Section::updateButtons()
{
    if (m_apply) {
        m_apply->setEnabled(isEdited());
        m_revert->setEnabled(isEdited());
    }
}

void Section::refresh()
{
    showValues(false);
    showNote();
    updateButtons();
}

void Section::showNote()
{
    const MaybeFailure obstacle = m_editor.obstacle();
    const MaybeFailure reason = obstacle ? obstacle : checkNotStreaming(m_editor.withoutOwnStreams(), sampleChange());
    m_fields->setEnabled(!reason);
    if (reason)
        m_note->setText(reason->message);
    else if (!m_failedQueries.isEmpty())
        m_note->setText(Tr::tr("The choices could not be read. %1").arg(m_failedQueries.first().failure.message));
    m_note->setVisible(reason || !m_failedQueries.isEmpty());
}

void Section::apply()
{
    if (!isEdited() || m_applying)
        return;
    Result<Edit> wanted = edit();
    if (!wanted) {
        emit m_editor.failed(wanted.failure());
        return;
    }
    m_applying = true;
    wanted->isCarried = m_editor.carriesEdits();
    m_editor.edit(*wanted, titleOf(*wanted));
}

QString Section::titleOf(const Edit &edit) const
{
    return describe(m_document.topology(), edit.changes.last());
}

} // namespace qmc
