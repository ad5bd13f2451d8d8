#include "tests/support/paste_damage.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace qmc::test {
namespace {

using Dice = QRandomGenerator;
using Harm = decltype(Damage::apply);

Harm onEachLine(const Harm &change)
{
    return [change](const QString &text, Dice &dice) {
        QString result;
        for (const QString &line : text.chopped(text.endsWith('\n') ? 1 : 0).split('\n'))
            result += change(line, dice) + '\n';
        return result;
    };
}

Harm onSomeLines(const Harm &change)
{
    return onEachLine(
        [change](const QString &line, Dice &dice) { return dice.bounded(6) ? line : change(line, dice); });
}

Harm replacing(const char *pattern, const QString &replacement)
{
    const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
    return [=](QString text, Dice &) { return text.replace(expression, replacement); };
}

/// Each "#" becomes a digit.
Harm prefixing(const QString &pattern)
{
    return onEachLine([pattern](const QString &line, Dice &dice) {
        QString prefix = pattern;
        for (QChar &c : prefix)
            c = c == '#' ? QChar('0' + dice.bounded(10)) : c;
        return prefix + line;
    });
}

QString wrappedBetweenWords(const QString &text, Dice &dice, const QString &lineEnd)
{
    const int column = dice.bounded(30, 80);
    return onEachLine([&](QString line, Dice &) {
        QString result;
        for (qsizetype at = 0; line.size() > column && (at = line.lastIndexOf(' ', column)) > 0;) {
            result += line.first(at) + lineEnd;
            line = line.sliced(at + 1);
        }
        return result + line;
    })(text, dice);
}

QString quotedPrintable(const QString &line, Dice & /*dice*/)
{
    const QByteArray bytes = line.toUtf8();
    QString result;
    qsizetype column = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const char byte = bytes[i];
        const bool plain = byte >= ' ' && byte <= '~' && byte != '=' && (byte != ' ' || i + 1 < bytes.size());
        const QByteArray piece = plain ? bytes.mid(i, 1) : '=' + bytes.mid(i, 1).toHex().toUpper();
        if (column + piece.size() > 75) {
            result += "=\n";
            column = 0;
        }
        result += piece;
        column += piece.size();
    }
    return result;
}

QString interruptedByKernel(QString line, Dice &dice)
{
    // A qsizetype would give other numbers on a 32-bit system.
    return line.insert(dice.bounded(int(line.size()) + 1), "[  812.004417] usb 1-1: new device [0a5c] found\n");
}

} // namespace

QString foldedAt(const QString &text, int column)
{
    return QString(text).replace(QRegularExpression(QStringLiteral("(.{%1})(?=.)").arg(column)), "\\1\n");
}

const QList<Damage> &pasteDamages()
{
    static const QList<Damage> damages{
        {"kernel messages", Damage::Console, onSomeLines(interruptedByKernel)},
        {"colours", Damage::Console, replacing("(entity|pad\\d+|ENABLED)", "\x1b[1;32m\\1\x1b[0m\x1b[K")},
        {"repeated lines", Damage::Console, onSomeLines([](auto &line, Dice &) { return line + '\n' + line; })},
        {"tabs to spaces", Damage::Editor, replacing("\t", "        ")},
        {"no indentation", Damage::Editor, replacing("^[ \t]+", "")},
        {"collapsed spaces", Damage::Editor, replacing("[ \t]+", " ")},
        {"no-break spaces", Damage::Editor, replacing("[ \t]", QChar(QChar::Nbsp))},
        {"notes", Damage::Editor, onSomeLines([](auto &line, Dice &) { return line + "   <-- odd, no?"; })},
        {"replies", Damage::Editor, onSomeLines([](auto &line, Dice &) {
             return line + "\n\nI think that the driver has 2 faults in this part.\n```";
         })},
        {"prompts", Damage::Editor, onSomeLines([](auto &line, Dice &) { return line + "\nroot@board:~# "; })},
        {"folded", Damage::Wrap, [](auto &text, Dice &dice) { return foldedAt(text, dice.bounded(30, 81)); }},
        {"word wrap", Damage::Wrap, [](auto &text, Dice &dice) { return wrappedBetweenWords(text, dice, "\n"); }},
        {"flowed", Damage::Wrap, [](auto &text, Dice &dice) { return wrappedBetweenWords(text, dice, " \n"); }},
        {"quoted", Damage::Prefix, prefixing("> ")},
        {"nested quotes", Damage::Prefix, prefixing("> >> > ")},
        {"uptime stamps", Damage::Prefix, prefixing("[  ###.######] ")},
        {"clock stamps", Damage::Prefix, prefixing("##:##:## ")},
        {"ISO stamps", Damage::Prefix, prefixing("2026-03-##T##:##:##.###Z ")},
        {"journal", Damage::Prefix, prefixing("Mar ## ##:##:## board media-ctl[###]: ")},
        {"patch", Damage::Prefix, prefixing("+")},
        {"line numbers", Damage::Prefix, prefixing("   ###\t")},
        {"quoted-printable", Damage::Mail, onEachLine(quotedPrintable)},
        {"HTML", Damage::Mail, [](auto &text, Dice &) { return text.toHtmlEscaped(); }},
        {"quoted again", Damage::Transport, prefixing("> ")},
        {"double spacing", Damage::Transport, replacing("\n", "\n\n")},
        {"CRLF", Damage::Transport, replacing("\n", "\r\n")},
        {"CR", Damage::Transport, replacing("\n", "\r")},
    };
    return damages;
}

} // namespace qmc::test
