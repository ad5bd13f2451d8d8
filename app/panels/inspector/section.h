#pragma once

#include "app/document/editor.h"

#include <QFormLayout>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace qmc {

/// A titled part of the inspector that edits one thing. Nothing is sent before Apply.
class Section : public QWidget
{
public:
    Section(Document &document, Editor &editor, const QString &title);

    /// Follows the device, but keeps what the user is typing unless the device's value changed too.
    void refresh();

protected:
    /// A text field, or a list that may also take text.
    class Field
    {
    public:
        Field() = default;
        explicit Field(QWidget *widget) : m_widget(widget) {}

        explicit operator bool() const { return m_widget != nullptr; }
        QString text() const;
        bool isEdited() const { return m_widget && text() != m_deviceValue; }
        void show(const QString &deviceValue, bool discardEdit);
        void setText(const QString &text);
        void setChoices(const QStringList &choices);
        QWidget *widget() const { return m_widget; }
        QComboBox *comboBox() const;

    private:
        QWidget *m_widget = nullptr;
        QString m_deviceValue;
    };

    Field addText(const QString &label);
    Field addChoice(const QString &label, const QStringList &choices, bool editable);
    /// Whether Apply can carry the edit along the pipeline, and which way.
    enum class Carrying { Never, Downstream, Upstream };
    void addButtons(Carrying carrying = Carrying::Never);
    void updateButtons();
    QFormLayout &form() { return *m_form; }

    /// Asks the device what a field can take, and hands `then` the answer, or nothing where the driver cannot be asked.
    /// Any other failure is shown, and the question is put again when the device's state has changed.
    template <typename Answer>
    void queryChoices(LatestJob &latest, const std::function<Result<Answer>(MediaDevice &)> &question,
                      const std::function<void(const std::optional<Answer> &)> &then)
    {
        m_document.ask(latest, this, question, [this, &latest, question, then](const Result<Answer> &answer) {
            m_failedQueries.remove(&latest);
            if (answer || answer.failure().cause == Cause::Unsupported)
                then(answer ? std::optional(*answer) : std::nullopt);
            else
                m_failedQueries.insert(&latest, {answer.failure(), [this, &latest, question, then] {
                                                     queryChoices(latest, question, then);
                                                 }});
            showNote();
        });
    }

    virtual void showValues(bool discardEdits) = 0;
    virtual bool isEdited() const = 0;
    virtual Result<Edit> edit() const = 0;
    virtual QString titleOf(const Edit &edit) const;
    /// A change of this section's kind, to ask whether a stream forbids it.
    virtual Change sampleChange() const = 0;

    Document &m_document;

private:
    struct FailedQuery {
        Failure failure;
        std::function<void()> retryQueries;
    };

    void apply();
    void showNote();

    Editor &m_editor;
    QWidget *m_fields;
    QFormLayout *m_form;
    QLabel *m_note;
    QPushButton *m_apply = nullptr;
    QPushButton *m_revert = nullptr;
    QMap<const LatestJob *, FailedQuery> m_failedQueries;
    bool m_applying = false;
};

} // namespace qmc
