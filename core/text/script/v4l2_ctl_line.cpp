#include "core/text/script/run.h"

#include "core/graph/describe.h"
#include "core/text/script/tool_options.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qmc {
namespace {

constexpr auto needsValue = OptionSpec::Argument::Required;
constexpr auto mayHaveValue = OptionSpec::Argument::Optional;
constexpr OptionSpec v4l2CtlOptions[] = {
    {"device"_L1, 'd', needsValue},
    {"media-bus-info"_L1, 'z', needsValue},
    {"set-ctrl"_L1, 'c', needsValue},
    {"set-dv-bt-timings"_L1, 0, needsValue},
    {"set-fmt-video"_L1, 'v', needsValue},
    {"set-fmt-video-out"_L1, 'x', needsValue},
    {"set-fmt-meta"_L1, 0, needsValue},
    {"set-fmt-meta-out"_L1, 0, needsValue},
    {"set-subdev-fmt"_L1, 0, needsValue},
    {"set-subdev-selection"_L1, 0, needsValue},
    {"set-subdev-fps"_L1, 0, needsValue},
    {"set-crop"_L1, 0, needsValue},
    {"set-selection"_L1, 0, needsValue},
    {"set-selection-output"_L1, 0, needsValue},
    // These only print.
    {"concise"_L1, 'k'},
    {"get-parm"_L1, 'P'},
    {"get-crop"_L1},
    {"get-selection"_L1, 0, needsValue},
    {"get-subdev-selection"_L1, 0, needsValue},
    {"list-framesizes"_L1, 0, needsValue},
    {"all"_L1},
    {"info"_L1, 'D'},
    {"verbose"_L1},
    {"silent"_L1},
    {"log-status"_L1},
    {"list-devices"_L1, 'A'},
    {"list-ctrls"_L1, 'l'},
    {"list-ctrls-menus"_L1, 'L'},
    {"get-ctrl"_L1, 'C', needsValue},
    {"get-fmt-video"_L1, 'V'},
    {"get-fmt-video-out"_L1, 'X'},
    {"get-fmt-meta"_L1},
    {"get-fmt-meta-out"_L1},
    {"get-subdev-fmt"_L1, 0, mayHaveValue},
    {"get-dv-timings"_L1},
    {"query-dv-timings"_L1},
    {"list-formats"_L1, 0, mayHaveValue},
    {"list-formats-ext"_L1, 0, mayHaveValue},
    {"list-subdev-mbus-codes"_L1, 0, mayHaveValue},
};

bool isStreamOption(const ShellWord &word)
{
    return word.text.startsWith(u"--stream-");
}

/// Whatever they are, they leave the set-up as it is. v4l2-ctl has no other words that do not start with a dash.
QList<ShellWord> withoutStreamOptions(const QList<ShellWord> &words)
{
    QList<ShellWord> kept;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const bool isArgument = i > 0 && isStreamOption(words.at(i - 1)) && !words.at(i - 1).text.contains(u'=') &&
                                (!words.at(i).text.startsWith(u'-') || words.at(i).text == u"-");
        if (!isStreamOption(words.at(i)) && !isArgument)
            kept.append(words.at(i));
    }
    return kept;
}

/// The "key=value,key=value" of one option. Every key has to be taken, so that none is dropped in silence.
class SubOptions
{
public:
    explicit SubOptions(const ShellWord &word) : m_word(word)
    {
        for (const QString &entry : word.known().split(u',', Qt::SkipEmptyParts))
            m_values.insert(entry.section(u'=', 0, 0).trimmed(), entry.section(u'=', 1));
    }

    std::optional<QString> take(const QString &key)
    {
        return m_values.contains(key) ? std::optional(m_values.take(key)) : std::nullopt;
    }

    /// Decimal, hexadecimal or octal, as in v4l2-ctl.
    template <typename Number>
    bool take(const QString &key, Number &number)
    {
        const std::optional<QString> text = take(key);
        if (!text)
            return false;
        bool ok = false;
        const qlonglong value = text->toLongLong(&ok, 0);
        if (!ok || !std::in_range<Number>(value))
            m_word.refuse(Tr::tr("%1 needs a number, not “%2”.").arg(key, text->left(80)));
        number = static_cast<Number>(value);
        return true;
    }

    template <typename AnyFormat>
    void takeSizeAndAttributes(AnyFormat &format)
    {
        take(u"width"_s, format.width);
        take(u"height"_s, format.height);
        for (const QString &key : m_values.keys()) {
            if (const auto attribute = attributeOf(format, key))
                *attribute->second = attributeWord(m_word, attribute->first, *take(key));
        }
    }

    /// Those of these members that no key names. Ask before the keys are taken.
    quint32 notGiven(quint32 members) const
    {
        static const QHash<QString, quint32> byKey{
            {u"code"_s, Inherited::Code},   {u"pixelformat"_s, Inherited::Code},
            {u"width"_s, Inherited::Width}, {u"height"_s, Inherited::Height},
            {u"field"_s, Inherited::Field}, {u"colorspace"_s, Inherited::Colorspace},
            {u"xfer"_s, Inherited::Xfer},   {u"ycbcr"_s, Inherited::Ycbcr},
            {u"left"_s, Inherited::Left},   {u"quantization"_s, Inherited::Quantization},
            {u"top"_s, Inherited::Top}};
        for (const QString &key : m_values.keys())
            members &= ~byKey.value(key);
        return members;
    }

    void finish() const
    {
        if (!m_values.isEmpty())
            m_word.refuse(Tr::tr("“%1” is not read in this option.").arg(m_values.firstKey().left(80)));
    }

private:
    const ShellWord &m_word;
    QMap<QString, QString> m_values;
};

class V4l2CtlLine
{
public:
    V4l2CtlLine(ScriptRun &run, EntityId entity, const ShellWord &word)
        : m_run(run), m_entity(*run.state().entity(entity)), m_word(word), m_options(word)
    {
    }

    void read(QStringView option)
    {
        if (option.startsWith(u"set-fmt"))
            readNodeFormat(option.contains(u"-meta"), option.endsWith(u"-out"));
        else if (option == u"set-subdev-fmt")
            readPadFormat();
        else if (option == u"set-subdev-selection")
            readSelection();
        else if (option.startsWith(u"set-selection") || option == u"set-crop")
            readNodeSelection(option.endsWith(u"-output"));
        else if (option == u"set-subdev-fps")
            readRate();
        else
            readTimings();
        m_options.finish();
    }

private:
    QString name() const { return describe(m_run.state(), m_entity.id); }

    /// Our own lines give all that counts.
    Inherited kept(quint32 members) const { return {m_run.ensuring ? 0 : m_options.notGiven(members)}; }

    void checkQueue(bool meta, bool output) const
    {
        using Queue = VideoNode::Queue;
        if (!m_entity.isVideoNode())
            m_word.refuse(Tr::tr("%1 is not a video node.").arg(name()), Cause::Unsupported);
        const Queue queues[2][2] = {{Queue::Capture, Queue::Output}, {Queue::MetaCapture, Queue::MetaOutput}};
        // What the script itself has set on a dump's node says nothing about its queue.
        if (m_entity.video && !m_run.guessesQueueOf(m_entity.id) && m_entity.video->queue != queues[meta][output])
            m_word.refuse(Tr::tr("%1 keeps no format of that kind.").arg(name()), Cause::Unsupported);
    }

    void readNodeFormat(bool meta, bool output)
    {
        checkQueue(meta, output);
        NodeFormat format = m_run.nodeFormat(m_entity.id);
        const Inherited inherited = kept(meta ? 0 : quint32{Inherited::WholeFormat});
        const bool bare = meta && !m_word.text.contains(u'=');
        if (bare)
            m_options.take(m_word.text.trimmed());
        if (const std::optional<QString> text = bare ? m_word.text : m_options.take(u"pixelformat"_s)) {
            const std::optional<quint32> fourcc = text->size() >= 3 ? pixelFormatValue(*text) : std::nullopt;
            if (!fourcc)
                m_word.refuse(Tr::tr("“%1” is not a four-character pixel format.").arg(text->left(80)));
            format.pixelFormat = pixelFormatName(*fourcc);
        }
        m_options.takeSizeAndAttributes(format);
        for (const QString &key : {u"bytesperline"_s, u"sizeimage"_s}) {
            if (m_options.take(key))
                m_run.warn(m_word, Tr::tr("%1 is left to the driver.").arg(key));
        }
        m_run.addNodeFormat(m_word, {m_entity.id, format, inherited}, !meta);
    }

    std::pair<PadId, quint32> takePad()
    {
        quint32 index = 0;
        quint32 stream = 0;
        m_options.take(u"pad"_s, index);
        m_options.take(u"stream"_s, stream);
        return {m_run.subdevPad(m_word, m_entity.id, index), stream};
    }

    void readPadFormat()
    {
        const auto [pad, stream] = takePad();
        Format format = m_run.format(pad, stream);
        const Inherited inherited = kept(Inherited::WholeFormat);
        if (quint32 code = 0; m_options.take(u"code"_s, code))
            format.code = busCodeName(code);
        m_options.takeSizeAndAttributes(format);
        if (!format.hasKnownCode()) {
            m_word.refuse(Tr::tr("The present format of %1 is not known, so code, width and height are all needed.")
                              .arg(describe(m_run.state(), pad)));
        }
        m_run.add(SetFormat{pad, format, inherited});
    }

    /// `shown` has the present rectangles, from which v4l2-ctl takes what is not given.
    void readRect(PadId pad, quint32 stream, const auto *shown)
    {
        const QString target = m_options.take(u"target"_s).value_or(u"crop"_s);
        const bool crop = target == u"crop";
        if (!crop && target != u"compose")
            m_word.refuse(Tr::tr("“%1” is not one of: %2.").arg(target.left(80), u"crop, compose"_s));
        Rect rect = shown ? (crop ? shown->crop : shown->compose).value_or(Rect()) : Rect();
        const Inherited inherited = kept(Inherited::WholeRect);
        m_options.take(u"left"_s, rect.left);
        m_options.take(u"top"_s, rect.top);
        m_options.take(u"width"_s, rect.width);
        m_options.take(u"height"_s, rect.height);
        if (rect.width == 0 || rect.height == 0)
            m_word.refuse(Tr::tr("The rectangle needs a width and a height."));
        if (m_options.take(u"flags"_s).value_or(u"0"_s) != u"0")
            m_run.warn(m_word, Tr::tr("The flags of a rectangle are left out, so the driver may round it either way."));
        m_run.add(SetSelection{pad, stream, crop ? SetSelection::Target::Crop : SetSelection::Target::Compose, rect,
                               inherited});
    }

    void readSelection()
    {
        const auto [pad, stream] = takePad();
        readRect(pad, stream, m_run.state().pad(pad)->format(stream));
    }

    void readNodeSelection(bool output)
    {
        checkQueue(false, output);
        readRect(m_run.pad(m_word, m_entity.id, 0), 0, m_entity.video ? &*m_entity.video : nullptr);
    }

    void readRate()
    {
        const auto [pad, stream] = takePad();
        const QString text = m_options.take(u"fps"_s).value_or(QString());
        const double rate = text.toDouble();
        if (!std::isfinite(rate) || rate < 0.001 || rate > 1e6)
            m_word.refuse(Tr::tr("%1 needs a number, not “%2”.").arg(u"fps"_s, text.left(80)));
        const auto perThousand = static_cast<quint32>(std::lround(rate * 1000));
        const quint32 common = std::gcd(1000U, perThousand);
        m_run.add(SetInterval{pad, stream, {1000 / common, perThousand / common}});
    }

    /// A video node hands the call on to the receiver that feeds it.
    PadId timingsPad() const
    {
        const Topology &state = m_run.state();
        QList<EntityId> chain{m_entity.id};
        for (qsizetype i = 0; i < chain.size(); ++i) {
            const Entity *entity = state.entity(chain.at(i));
            for (const Pad &pad : entity ? entity->pads : QList<Pad>()) {
                if (pad.dv)
                    return {entity->id, pad.index};
            }
            for (const Link &link : m_entity.isVideoNode() ? state.links : QList<Link>()) {
                if (link.isEnabled() && link.sink.entity == chain.at(i) && !chain.contains(link.source.entity))
                    chain.append(link.source.entity);
            }
        }
        m_word.refuse(Tr::tr("%1 has no DV timings.").arg(name()), Cause::Unsupported);
    }

    void readTimings()
    {
        const PadId pad = timingsPad();
        if (m_options.take(u"query"_s)) {
            m_run.add(SetDvTimings{pad, std::nullopt});
            return;
        }
        DvTimings timings = m_run.state().pad(pad)->dv->current.value_or(DvTimings());
        if (m_options.take(u"clear"_s))
            timings = {.detail = DvDetail()};
        if (!timings.detail)
            m_word.refuse(Tr::tr("The present timings are not known in full: use “query”, or start with “clear”."));
        DvDetail &detail = *timings.detail;
        const std::pair<QString, quint32 *> members[] = {
            {u"width"_s, &timings.width},         {u"height"_s, &timings.height}, {u"polarities"_s, &detail.polarities},
            {u"hfp"_s, &detail.hFrontPorch},      {u"hs"_s, &detail.hSync},       {u"hbp"_s, &detail.hBackPorch},
            {u"vfp"_s, &detail.vFrontPorch},      {u"vs"_s, &detail.vSync},       {u"vbp"_s, &detail.vBackPorch},
            {u"il_vfp"_s, &detail.ilVFrontPorch}, {u"il_vs"_s, &detail.ilVSync},  {u"il_vbp"_s, &detail.ilVBackPorch}};
        for (const auto &[key, member] : members)
            m_options.take(key, *member);
        m_options.take(u"pixelclock"_s, detail.pixelClock);
        if (quint32 interlaced = 0; m_options.take(u"interlaced"_s, interlaced))
            timings.interlaced = interlaced != 0;
        deriveTotals(timings);
        m_run.add(SetDvTimings{pad, timings});
    }

    static void deriveTotals(DvTimings &timings)
    {
        const DvDetail &d = *timings.detail;
        timings.totalWidth = timings.width + d.hFrontPorch + d.hSync + d.hBackPorch;
        timings.totalHeight = timings.height + d.vFrontPorch + d.vSync + d.vBackPorch +
                              (timings.interlaced ? d.ilVFrontPorch + d.ilVSync + d.ilVBackPorch : 0);
        const quint64 pixels = quint64{timings.totalWidth} * timings.totalHeight;
        timings.rate = pixels == 0 ? 0 : static_cast<quint32>(d.pixelClock / pixels);
    }

    ScriptRun &m_run;
    const Entity m_entity; ///< A copy: the state changes under it.
    const ShellWord &m_word;
    SubOptions m_options;
};

void readControlList(ScriptRun &run, EntityId entity, const ShellWord &word)
{
    if (!run.knowsControlsOf(word, entity)) {
        run.warn(word, Tr::tr("This source does not have the controls of %1, so they are left out.")
                           .arg(describe(run.state(), entity)));
        return;
    }
    QList<SetControl> changes;
    for (const QString &entry : word.known().split(u',', Qt::SkipEmptyParts)) {
        if (!entry.contains(u'='))
            word.refuse(Tr::tr("Write a control as NAME=VALUE, not \"%1\".").arg(entry.left(80)));
        const Result<SetControl> change =
            planControl(run.state(), entity, entry.section(u'=', 0, 0).trimmed(), entry.section(u'=', 1));
        if (!change)
            word.refuse(change.failure().message, change.failure().cause);
        changes.append(*change);
    }
    // v4l2-ctl sends them in one call, and here each goes by itself.
    for (const SetControl &change : withSwitchesFirst(*run.state().entity(entity), changes))
        run.add(change);
}

/// With -z, the -d of v4l2-ctl may also be an entity's name.
ShellWord nodeNamedBy(const QList<ToolOption> &options, const ShellWord &program)
{
    const ShellWord device = lastOption(options, u"device").value_or(program.withText(u"0"_s));
    bool isNumber = false;
    device.known().toUInt(&isNumber);
    return isNumber ? device.withText(u"/dev/video"_s + device.text) : device;
}

} // namespace

bool streamsWithV4l2Ctl(const QList<ShellWord> &words)
{
    return std::ranges::any_of(words, isStreamOption);
}

void readV4l2CtlLine(ScriptRun &run, const QList<ShellWord> &words)
{
    const QList<ToolOption> options = readOptions(withoutStreamOptions(words), v4l2CtlOptions);
    if (streamsWithV4l2Ctl(words))
        run.warnOfLine(words.first(),
                       Tr::tr("Capturing is skipped: the --stream options of v4l2-ctl are not applied."));
    // The table is in the order in which v4l2-ctl acts.
    for (const OptionSpec &spec : v4l2CtlOptions) {
        const QString name = spec.name;
        QList<ShellWord> arguments;
        for (const ToolOption &option : options) {
            if (option.name == name && name.startsWith(u"set-"))
                arguments.append(option.argument);
        }
        if (arguments.isEmpty())
            continue;
        // The values of a repeated option add up.
        ShellWord argument = arguments.takeFirst();
        for (const ShellWord &more : std::as_const(arguments))
            argument.text += u',' + more.known();
        run.hasSetUpLine = true;
        const EntityId entity = run.entity(nodeNamedBy(options, words.first()));
        if (name == u"set-ctrl")
            readControlList(run, entity, argument);
        else
            V4l2CtlLine(run, entity, argument).read(name);
    }
}

} // namespace qmc
