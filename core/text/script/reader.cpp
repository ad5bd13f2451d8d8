#include "core/text/script/reader.h"

#include "core/plan/match.h"
#include "core/text/commands/command_parts.h"
#include "core/text/input/input.h"
#include "core/text/script/helpers.h"
#include "core/text/script/run.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace {

/// Undoes what Windows, terminals and web pages do to a script.
QString withPlainSpacing(QString text)
{
    static const QRegularExpression colour(u"\x1b\\[[0-9;]*[mK]"_s);
    text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n').replace(QChar::Nbsp, u' ');
    return text.remove(QChar::ByteOrderMark).remove(colour);
}

/// Without sudo and its harmless switches, and without the program's folder.
QList<ShellWord> withoutSudo(QList<ShellWord> words)
{
    const auto program = [&] { return words.first().known().section(u'/', -1); };
    if (words.size() > 1 && program() == u"sudo") {
        words.removeFirst();
        while (words.size() > 1 && (words.first().text == u"-E" || words.first().text == u"-n"))
            words.removeFirst();
    }
    words.first().text = program();
    return words;
}

/// A program that takes frames or shows them, also under `timeout`. Its name; empty for any other.
QString viewerIn(const QList<ShellWord> &command)
{
    static const QRegularExpression viewer(
        uR"(\A(yavta|gst-launch(-[\d.]+)?|ffmpeg|ffplay|modetest|mpv|mplayer|fswebcam|qvidcap)\z)"_s);
    // No more words are needed, and this is asked after each word of a line.
    const QList<ShellWord> words = withoutSudo(command.mid(0, 6));
    const QString program = words.value(words.first().text == u"timeout" ? 2 : 0).text.section(u'/', -1);
    return viewer.match(program).hasMatch() ? program : QString();
}

bool changesNothing(const QList<ShellWord> &words)
{
    static const QStringList programs{u"echo"_s, u"printf"_s, u"sleep"_s,  u"usleep"_s,
                                      u"true"_s, u":"_s,      u"export"_s, u"readonly"_s};
    // Other uses of set set the positional parameters, or stop the shell from running anything.
    static const QRegularExpression setting(uR"(\A([-+][euxvEo]+|pipefail|errexit|nounset|xtrace)\z)"_s);
    const auto isSetting = [](const ShellWord &word) { return setting.match(word.text).hasMatch(); };
    const QString &program = words.first().text;
    return programs.contains(program) || (program == u"set" && std::ranges::all_of(words.sliced(1), isSetting));
}

/// What `seq LAST` or `seq FIRST LAST` prints; empty for any other use.
std::optional<QString> sequenceOf(const QList<ShellWord> &words)
{
    bool hasFirst = true;
    bool hasLast = false;
    const int first = words.size() == 3 ? words.at(1).known().toUShort(&hasFirst) : 1;
    const int last = words.last().known().toUShort(&hasLast);
    constexpr int maxLength = 1000;
    if (words.size() > 3 || !hasFirst || !hasLast || last - first >= maxLength)
        return std::nullopt;
    QStringList numbers;
    for (int number = first; number <= last; ++number)
        numbers.append(QString::number(number));
    return numbers.join(u'\n');
}

class ScriptReader
{
public:
    ScriptReader(const QString &text, const QStringList &arguments, ScriptRun &run)
        : m_run(run),
          m_shell(
              text, arguments, [this](const ShellCommand &command) { return outputOf(withoutSudo(command.words)); },
              [](const QList<ShellWord> &words) { return !viewerIn(words).isEmpty(); })
    {
    }

    /// Returns the arguments that the script did not use.
    QStringList read()
    {
        m_hasHelpers = std::ranges::any_of(scriptHelperVersions(),
                                           [this](const QString &helpers) { return m_shell.skipBlock(helpers); });
        while (const std::optional<ShellCommand> command = m_shell.next()) {
            const QList<ShellWord> words = withoutSudo(command->words);
            if (const QString viewer = viewerIn(words); !viewer.isEmpty()) {
                m_run.warnOfLine(words.first(), Tr::tr("%1 captures or displays, so this line is skipped, with any "
                                                       "format or control that it sets.")
                                                    .arg(viewer));
                continue;
            }
            if (command->redirectionError && !(words.first().text == u"v4l2-ctl" && streamsWithV4l2Ctl(words)))
                throw ScriptError(*command->redirectionError);
            const bool exits = words.first().text == u"exit";
            if (exits && !command->afterFailure)
                break;
            if (exits || changesNothing(words))
                continue;
            if (command->afterFailure)
                throw shellLogicAt(words.first().line,
                                   Tr::tr("After “||” only a single exit, true or echo is read, without braces."));
            readCommand(words);
        }
        m_run.finish();
        return m_shell.unusedArguments();
    }

private:
    void readCommand(QList<ShellWord> words)
    {
        m_run.ensuring = m_hasHelpers && words.size() > 1 && words.first().text == u"ensure";
        if (m_run.ensuring)
            words.removeFirst();
        const ShellWord &program = words.first();
        if (program.text == u"media-ctl") {
            readMediaCtlLine(m_run, words);
        } else if (program.text == u"v4l2-ctl") {
            readV4l2CtlLine(m_run, words);
        } else if (program.text == u"shift") {
            m_shell.shift(words);
        } else if (m_hasHelpers && program.text == u"expect_metadata" && words.size() == 6) {
            readMetadata(words);
        } else if (m_hasHelpers && program.text == u"warn" && words.size() == 2) {
            m_run.warn(program, commentText(words.last().text.left(200)));
        } else {
            throw shellLogicAt(program.line,
                               Tr::tr("“%1” is not read. A script can hold media-ctl and v4l2-ctl lines, variables, "
                                      "loops over literal words and comments.")
                                   .arg(commentText(program.text.left(80))));
        }
    }

    /// The helper can only check whether the node has this format; here it can be set.
    void readMetadata(const QList<ShellWord> &words)
    {
        const ShellWord &program = words.first();
        const QString format =
            u"pixelformat=%1,width=%2,height=%3"_s.arg(words.at(3).known(), words.at(4).known(), words.at(5).known());
        m_run.ensuring = true;
        readV4l2CtlLine(m_run, {program, program.withText(u"-d"_s), words.at(1),
                                program.withText(u"--set-fmt-"_s + words.at(2).known()), program.withText(format)});
    }

    QString outputOf(const QList<ShellWord> &words)
    {
        const ShellWord &program = words.first();
        std::optional<QString> output;
        if (program.text == u"media-ctl")
            output = mediaCtlOutput(m_run, words);
        else if (program.text == u"seq")
            output = sequenceOf(words);
        else if (m_hasHelpers && program.text == u"find_device" && words.size() == 4)
            output = findDevice(words.at(1), words.at(2));
        else if (m_hasHelpers && program.text == u"find_entity" && (words.size() == 2 || words.size() == 4))
            output = QString::number(findEntity(words));
        else if (m_hasHelpers && program.text == u"find_node" && words.size() == 2)
            output = m_run.nodeOf(program, m_run.entity(words.at(1)));
        if (!output)
            throw shellLogicAt(program.line, Tr::tr("Only “media-ctl -e NAME” is read as a command substitution."));
        return *output;
    }

    QString findDevice(const ShellWord &driver, const ShellWord &bus)
    {
        const DeviceInfo &info = m_run.state().info;
        const auto differs = [](const ShellWord &word, const QString &value) {
            return !word.known().isEmpty() && !value.isEmpty() && word.text != value.trimmed();
        };
        if (differs(driver, info.driver) || differs(bus, info.busInfo)) {
            m_run.warn(driver, Tr::tr("The script was written for %1 (%2); it is applied to %3 (%4).")
                                   .arg(driver.text, bus.text, info.driver, info.busInfo));
        }
        return info.path.isEmpty() ? u"/dev/media0"_s : info.path;
    }

    EntityId findEntity(const QList<ShellWord> &words) const
    {
        const ShellWord &name = words.at(1);
        const QList<EntityId> namesakes = sameNamedEntities(m_run.state(), name.known());
        const qsizetype rank = words.size() == 4 ? words.at(2).known().toInt() : 1;
        const qsizetype count = words.size() == 4 ? words.at(3).known().toInt() : 1;
        // Long names that media-ctl confuses can be told apart here.
        const bool unique = std::ranges::count(m_run.state().entities, name.text, &Entity::name) == 1 &&
                            name.text.toUtf8() != nameSeenByMediaCtl(name.text);
        if (unique || (count == 1 && namesakes.size() != 1))
            return m_run.entity(name);
        if (namesakes.size() != count || rank < 1 || rank > count) {
            name.refuse(Tr::tr("The script is for a device with %1 entities named “%2”; this one has %3.")
                            .arg(QString::number(count), name.text, QString::number(namesakes.size())),
                        Cause::NoSuchObject);
        }
        return namesakes.at(rank - 1);
    }

    ScriptRun &m_run;
    ShellReader m_shell;
    bool m_hasHelpers = false;
};

} // namespace

Result<Changes> readScript(const QByteArray &bytes, const Topology &device, const EntityLookup &lookUp,
                           QStringList &warnings, const ControlReader &readControls, const QStringList &arguments)
{
    const Result<QString> text = decodeText(bytes);
    if (!text)
        return text.failure();
    ScriptRun run(device, lookUp, readControls);
    QStringList unused;
    try {
        unused = ScriptReader(withPlainSpacing(*text), arguments, run).read();
    } catch (const ScriptError &error) {
        return Failure{error.cause, atScriptLine(error.line, error.message)};
    }
    if (!run.hasSetUpLine)
        return badInput(Tr::tr("The script has no media-ctl or v4l2-ctl line that sets anything."));
    warnings += run.warnings();
    if (!unused.isEmpty())
        warnings.append(Tr::tr("The script does not use the argument “%1”.").arg(commentText(unused.first().left(80))));
    return run.changes();
}

} // namespace qmc
