#include "core/text/v4l2_ctl/output.h"

#include "core/graph/control_names.h"

#include <QRegularExpression>

namespace qmc::v4l2ctl {
namespace {

QString labelFromName(const QString &name)
{
    QStringList words = name.split(u'_', Qt::SkipEmptyParts);
    for (QString &word : words)
        word[0] = word[0].toUpper();
    return words.join(u' ');
}

/// Undoes v4l2-ctl's escapes in a string's value.
QString unescaped(const QString &text)
{
    static const QRegularExpression escape(uR"(\\(x[0-9a-f]{2}|[nrf\\]))"_s);
    QByteArray bytes;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(text)) {
        const QByteArray code = match.captured(1).toLatin1();
        bytes += text.sliced(done, match.capturedStart() - done).toUtf8();
        bytes += code.size() > 1 ? QByteArray::fromHex(code.mid(1))
                                 : QByteArray("\n\r\f\\").mid(QByteArray("nrf\\").indexOf(code), 1);
        done = match.capturedEnd();
    }
    return QString::fromUtf8(bytes + text.sliced(done).toUtf8());
}

Control::Type typeFromWord(const QString &word)
{
    using enum Control::Type;
    static const QHash<QString, Control::Type> types{
        {u"int"_s, Integer},         {u"int64"_s, Integer},   {u"bool"_s, Boolean},  {u"menu"_s, Menu},
        {u"intmenu"_s, IntegerMenu}, {u"bitmask"_s, Bitmask}, {u"button"_s, Button}, {u"str"_s, String}};
    return types.value(word, Compound);
}

/// Some versions print a rectangle as "640x480@8x4".
QString withUsualRectangle(QString text)
{
    static const QRegularExpression rectangle(uR"(\A(\d+x\d+)@(-?\d+)x(-?\d+)\z)"_s);
    return text.replace(rectangle, uR"((\2,\3)/\1)"_s);
}

/// Reads what follows the colon: "min=0 max=4 default=0 value=0 (Disabled) flags=inactive, volatile".
void readProperties(Control &control, QString text)
{
    static const QRegularExpression flags(uR"( flags=([a-z0-9, -]+)\z)"_s);
    static const QRegularExpression shape(uR"( (?:dims=)?((?:\[\d+\])+)\z)"_s);
    const QRegularExpressionMatch flagList = flags.match(text);
    for (const QString &word : flagList.captured(1).split(u", "_s))
        control.flags |= word.startsWith(u"0x") ? 0 : valueIn(controlFlagNames, word).value_or(0);
    text.chop(flagList.capturedLength());

    const QString limits = text.section(u" value="_s, 0, 0);
    const QString value = text.section(u" value="_s, 1);
    const auto limit = [&](const QString &key, qint64 usual) {
        const QString digits = limits.section(u' ' + key + u'=', 1).section(u' ', 0, 0);
        return digits.isEmpty() ? usual : digits.toLongLong(nullptr, 0);
    };
    control.minimum = limit(u"min"_s, 0);
    control.maximum = limit(u"max"_s, control.type == Control::Type::Boolean ? 1 : 0);
    control.step = std::max<qint64>(limit(u"step"_s, 1), 1);
    control.defaultValue = limit(u"default"_s, 0);

    bool isNumber = false;
    const qint64 number = value.section(u' ', 0, 0).toLongLong(&isNumber, 0);
    if (const QRegularExpressionMatch dimensions = shape.match(limits); dimensions.hasMatch()) {
        control.type = Control::Type::Compound;
        control.value = dimensions.captured(1);
    } else if (control.type == Control::Type::String) {
        if (value.size() >= 2)
            control.value = unescaped(value.sliced(1).chopped(1));
    } else if (control.type == Control::Type::Compound) {
        // Older versions say so of a type that they do not know, such as a rectangle.
        if (!value.isEmpty() && !value.startsWith(u"unsupported"))
            control.value = withUsualRectangle(value);
    } else if (isNumber) {
        control.value = control.type == Control::Type::Bitmask ? qint64{static_cast<quint32>(number)} : number;
    }
    // v4l2-ctl prints a value for these without having read one.
    if (control.type == Control::Type::Button || control.has(Control::WriteOnly))
        control.value.reset();
}

} // namespace

QList<Control> readControlList(const QString &text)
{
    // Before version 1.16 there is no id.
    static const QRegularExpression entry(uR"(\A *([a-z0-9_]+) (?:0x([0-9a-f]{8}) )?\(([\w-]+)\) *:(.*)\z)"_s);
    static const QRegularExpression item(uR"(\A\t+(\d+): (.*)\z)"_s);
    static const QRegularExpression unreadable(uR"(\Aerror \d+ getting (?:ext_)?ctrl (.+)\z)"_s);
    QList<Control> controls;
    for (const QString &line : text.split(u'\n')) {
        if (const QRegularExpressionMatch match = entry.match(line); match.hasMatch()) {
            const QString name = match.captured(1);
            controls.append(
                {match.captured(2).toUInt(nullptr, 16), name, labelFromName(name), typeFromWord(match.captured(3))});
            readProperties(controls.last(), match.captured(4));
        } else if (const QRegularExpressionMatch error = unreadable.match(line); error.hasMatch()) {
            controls.append({0, controlNameFor(error.captured(1)), error.captured(1), Control::Type::Compound});
        } else if (const QRegularExpressionMatch choice = item.match(line); choice.hasMatch() && !controls.isEmpty()) {
            Control &control = controls.last();
            control.menu.insert(choice.captured(1).toLongLong(), control.type == Control::Type::IntegerMenu
                                                                     ? choice.captured(2).section(u' ', 0, 0)
                                                                     : choice.captured(2));
        }
    }
    return controls;
}

} // namespace qmc::v4l2ctl
