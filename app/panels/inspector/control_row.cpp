#include "app/panels/inspector/control_row.h"

#include "app/widgets/elided_combo_box.h"
#include "app/widgets/plain_text.h"
#include "core/graph/tr.h"

#include <QCheckBox>
#include <QEvent>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

#include <utility>

namespace qmc {
namespace {

constexpr qint64 maxSliderSteps = 1 << 20;
constexpr int sliderPages = 16;
constexpr qsizetype longestReading = 120;

bool fitsSpinBox(const Control &control)
{
    return control.type == Control::Type::Integer && std::in_range<int>(control.minimum) &&
           std::in_range<int>(control.maximum) && std::in_range<int>(control.step);
}

qint64 stepOf(const Control &control)
{
    return std::max<qint64>(control.step, 1);
}

/// A control whose value is unknown gets no editor either, since that would show a value.
bool isDisplayOnly(const Control &control)
{
    return !control.isWritable() ||
           (!control.value && !control.has(Control::WriteOnly) && control.type != Control::Type::Button);
}

QStringList marksOf(const Control &control)
{
    QStringList marks;
    if (control.has(Control::ReadOnly))
        marks.append(Tr::tr("read-only"));
    else if (control.type == Control::Type::Compound)
        marks.append(Tr::tr("compound: shown only"));
    if (control.has(Control::WriteOnly) && control.type != Control::Type::Button)
        marks.append(Tr::tr("write-only"));
    if (control.has(Control::Inactive))
        marks.append(Tr::tr("inactive"));
    if (control.has(Control::Grabbed))
        marks.append(Tr::tr("grabbed"));
    return marks;
}

} // namespace

ControlRow::ControlRow(const Control &control, QGridLayout &grid, QWidget *parent)
    : QObject(parent), m_control(control), m_label(plainParagraph(control.label)), m_mark(plainParagraph())
{
    makeMuted(*m_mark);
    const int row = grid.rowCount();
    grid.setRowMinimumHeight(row, m_label->fontMetrics().height() + 8);
    grid.addWidget(m_label, row, 0);
    grid.addWidget(makeEditor(), row, 1);
    if (!isDisplayOnly(control) && fitsSpinBox(control) &&
        (control.maximum - control.minimum) / stepOf(control) <= maxSliderSteps)
        grid.addWidget(makeSlider(), row + 1, 0, 1, 2);
    grid.addWidget(m_mark, grid.rowCount(), 1);
}

bool ControlRow::suits(const Control &control) const
{
    return control.name == m_control.name && control.type == m_control.type && control.menu == m_control.menu &&
           isDisplayOnly(control) == isDisplayOnly(m_control) && fitsSpinBox(control) == fitsSpinBox(m_control);
}

void ControlRow::show(const Control &control, bool editable)
{
    m_control = control;
    const QStringList marks = marksOf(control);
    m_mark->setText(marks.join(u", "_s));
    m_mark->setVisible(!marks.isEmpty());
    m_label->setToolTip(
        plainToolTip(control.type == Control::Type::Integer
                         ? Tr::tr("%1: %2 to %3, by default %4")
                               .arg(control.name, QString::number(control.minimum), QString::number(control.maximum),
                                    QString::number(control.defaultValue))
                         : control.name));
    for (QWidget *editor : std::as_const(m_editors)) {
        editor->setEnabled(editable && !control.has(Control::Inactive));
        editor->setAccessibleDescription(m_mark->text());
    }
    const QSignalBlocker quiet(this);
    for (const std::function<void()> &update : std::as_const(m_updates))
        update();
}

qint64 ControlRow::number() const
{
    const qint64 *value = m_control.value ? std::get_if<qint64>(&*m_control.value) : nullptr;
    return value ? *value : m_control.defaultValue;
}

QString ControlRow::shownText() const
{
    return m_control.value ? valueText(m_control, *m_control.value) : QString();
}

QWidget *ControlRow::makeEditor()
{
    if (isDisplayOnly(m_control))
        return makeValueLabel();
    switch (m_control.type) {
    case Control::Type::Boolean:
        return makeCheckBox();
    case Control::Type::Menu:
    case Control::Type::IntegerMenu:
        return makeMenu();
    case Control::Type::Button:
        return makeButton();
    case Control::Type::Integer:
    case Control::Type::Bitmask:
    case Control::Type::String:
    case Control::Type::Compound:
        break;
    }
    return fitsSpinBox(m_control) ? makeSpinBox() : makeLine();
}

void ControlRow::adopt(QWidget *widget)
{
    widget->setAccessibleName(m_control.label);
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    widget->installEventFilter(this);
    m_editors.append(widget);
}

bool ControlRow::eventFilter(QObject * /*watched*/, QEvent *event)
{
    // Scrolling through the inspector must not change the controls that pass under the pointer.
    if (event->type() != QEvent::Wheel)
        return false;
    event->ignore();
    return true;
}

QWidget *ControlRow::makeValueLabel()
{
    QLabel *reading = plainParagraph();
    m_updates.append([this, reading] {
        const QString text = m_control.value ? shownText() : Tr::tr("cannot be read");
        reading->setText(text.size() > longestReading ? text.left(longestReading) + u'…' : text);
    });
    return reading;
}

QWidget *ControlRow::makeCheckBox()
{
    auto *box = new QCheckBox;
    adopt(box);
    connect(box, &QCheckBox::clicked, this, [this](bool on) { emit edited(qint64{on ? 1 : 0}); });
    m_updates.append([this, box] { box->setChecked(number() != 0); });
    return box;
}

QWidget *ControlRow::makeMenu()
{
    auto *box = new ElidedComboBox;
    adopt(box);
    for (const auto &[index, text] : std::as_const(m_control.menu).asKeyValueRange())
        box->addItem(text, index);
    connect(box, &QComboBox::activated, this, [this, box] { emit edited(qint64{box->currentData().toLongLong()}); });
    m_updates.append([this, box] { box->setCurrentIndex(box->findData(number())); });
    return box;
}

QWidget *ControlRow::makeButton()
{
    auto *button = new QPushButton(Tr::tr("Trigger"));
    adopt(button);
    connect(button, &QPushButton::clicked, this, [this] { emit edited(qint64{1}); });
    return button;
}

QWidget *ControlRow::makeSpinBox()
{
    auto *box = new QSpinBox;
    adopt(box);
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    connect(box, &QSpinBox::valueChanged, this, [this](int value) { emit edited(qint64{value}); });
    m_updates.append([this, box] {
        // Each of these would wipe what is being typed.
        if (box->minimum() != m_control.minimum || box->maximum() != m_control.maximum)
            box->setRange(int(m_control.minimum), int(m_control.maximum));
        if (box->singleStep() != stepOf(m_control))
            box->setSingleStep(int(stepOf(m_control)));
        if (box->value() != number())
            box->setValue(int(number()));
    });
    return box;
}

QWidget *ControlRow::makeSlider()
{
    auto *slider = new QSlider(Qt::Horizontal);
    adopt(slider);
    connect(slider, &QSlider::sliderPressed, this, &ControlRow::dragBegun);
    const auto valueAt = [this](int steps) { return m_control.minimum + steps * stepOf(m_control); };
    connect(slider, &QSlider::valueChanged, this, [this, slider, valueAt](int steps) {
        slider->isSliderDown() ? emit dragged(valueAt(steps)) : emit edited(valueAt(steps));
    });
    connect(slider, &QSlider::sliderMoved, this,
            [box = static_cast<QSpinBox *>(m_editors.first()), valueAt](int steps) {
                const QSignalBlocker quiet(box);
                box->setValue(int(valueAt(steps)));
            });
    m_updates.append([this, slider] {
        if (slider->isSliderDown())
            return;
        const auto stepsTo = [this](qint64 value) {
            return int(std::clamp<qint64>((value - m_control.minimum) / stepOf(m_control), 0, maxSliderSteps));
        };
        slider->setRange(0, stepsTo(m_control.maximum));
        slider->setPageStep(std::max(slider->maximum() / sliderPages, 1));
        slider->setValue(stepsTo(number()));
    });
    return slider;
}

QWidget *ControlRow::makeLine()
{
    auto *line = new QLineEdit;
    adopt(line);
    connect(line, &QLineEdit::returnPressed, this, [this, line] {
        const QString text = line->text().trimmed();
        bool isNumber = false;
        const qint64 value = text.toLongLong(&isNumber, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
        if (m_control.type != Control::Type::String && !isNumber) {
            emit invalidInput(Tr::tr("\"%1\" is not a number. Write it like 128 or 0x80.").arg(text));
            return;
        }
        line->setModified(false);
        emit edited(m_control.type == Control::Type::String ? ControlValue(line->text()) : value);
    });
    m_updates.append([this, line] {
        if (!line->isModified() && line->text() != shownText()) {
            line->setText(shownText());
            line->setCursorPosition(0);
        }
    });
    return line;
}

} // namespace qmc
