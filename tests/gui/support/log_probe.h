#pragma once

#include "tests/gui/support/test_window.h"

#include <QRegularExpression>

namespace qmc::test {

/// The Log as the window shows it: "event | result" for each row.
inline QStringList logLines(TestWindow &ui)
{
    const QAbstractItemModel *model = ui.find<LogPanel>()->model();
    QStringList lines;
    for (int row = 0; row < model->rowCount(); ++row)
        lines.append(model->index(row, 1).data().toString() + " | " + model->index(row, 2).data().toString());
    return lines;
}

/// Waits until the Log's last row matches this regular expression.
[[nodiscard]] inline bool logEndsWith(TestWindow &ui, const QString &pattern)
{
    const QRegularExpression expression(pattern);
    const bool found = eventually([&] { return logLines(ui).value(logLines(ui).size() - 1).contains(expression); });
    if (!found)
        qWarning("The Log has:\n%s", qPrintable(logLines(ui).join('\n')));
    return found;
}

/// Compares with the state "before" or "after" a row, as its menu does.
[[nodiscard]] inline bool compareWithLogRow(TestWindow &ui, int row, const QString &when)
{
    ui.comparison().stop();
    ui.find<LogPanel>()->selectRow(row);
    return ui.trigger("Compare with the state " + when + " this") &&
           eventually([&] { return ui.comparison().name().has_value(); });
}

/// Presses Restore in the comparison, and then in its preview.
[[nodiscard]] inline bool restoreCompared(TestWindow &ui)
{
    return ui.press("Restore…") && eventually([&] { return ui.press("Restore"); });
}

} // namespace qmc::test
