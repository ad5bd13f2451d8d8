#include "app/document/undo_history.h"

namespace qmc {
namespace {

constexpr int undoLimit = 500;

struct StepCommand : QUndoCommand {
    explicit StepCommand(const UndoStep &step) : step(step) { showTitle(); }

    void showTitle() { setText(QString(step.title).replace(u'\n', u' ')); }
    int id() const override { return step.drag; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const UndoStep &later = static_cast<const StepCommand *>(other)->step;
        step.title = later.title;
        step.sent = later.sent;
        step.after = later.after;
        showTitle();
        return true;
    }

    UndoStep step;
};

const UndoStep *stepAt(const QUndoStack &stack, int index)
{
    const auto *command = static_cast<const StepCommand *>(stack.command(index));
    return command ? &command->step : nullptr;
}

} // namespace

UndoHistory::UndoHistory(Document &document) : m_document(document)
{
    m_stack.setUndoLimit(undoLimit);
    connect(&document, &Document::deviceReplaced, this, &UndoHistory::switchDevice);
    connect(&document, &Document::stateChanged, this, [this] { m_isOpening = m_document.opening().has_value(); });
}

void UndoHistory::push(const UndoStep &step)
{
    m_stack.push(new StepCommand(step));
}

const UndoStep *UndoHistory::next(bool back) const
{
    return stepAt(m_stack, m_stack.index() - (back ? 1 : 0));
}

void UndoHistory::switchDevice()
{
    Parked &leaving = m_parked[m_shownIndex] = {m_shown, {}, m_stack.index()};
    for (int index = 0; index < m_stack.count(); ++index)
        leaving.steps.append(*stepAt(m_stack, index));
    if (m_isOpening)
        m_parked.clear();
    m_stack.clear();
    m_shown = m_document.topology();
    m_shownIndex = m_document.deviceIndex();
    const Parked parked = m_parked.take(m_shownIndex);
    if (!sameStructure(parked.topology, m_shown))
        return;
    for (const UndoStep &step : parked.steps)
        push(step);
    m_stack.setIndex(parked.index);
}

} // namespace qmc
