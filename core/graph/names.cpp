#include "core/graph/names.h"

#include "core/graph/name_table.h"

#include <linux/media.h>

#include <cerrno>

namespace qmc {
namespace {

constexpr NamedValue fields[] = {{0, "any"},           {1, "none"},         {2, "top"},    {3, "bottom"},
                                 {4, "interlaced"},    {5, "seq-tb"},       {6, "seq-bt"}, {7, "alternate"},
                                 {8, "interlaced-tb"}, {9, "interlaced-bt"}};
constexpr NamedValue colorspaces[] = {{0, "default"}, {1, "smpte170m"}, {2, "smpte240m"}, {3, "rec709"}, {5, "470m"},
                                      {6, "470bg"},   {7, "jpeg"},      {8, "srgb"},      {9, "oprgb"},  {10, "bt2020"},
                                      {11, "raw"},    {12, "dcip3"},    {9, "adobergb"}};
constexpr NamedValue transferFunctions[] = {{0, "default"}, {1, "709"},       {2, "srgb"},
                                            {3, "oprgb"},   {4, "smpte240m"}, {5, "none"},
                                            {6, "dcip3"},   {7, "smpte2084"}, {3, "adobergb"}};
constexpr NamedValue encodings[] = {{0, "default"}, {1, "601"},    {2, "709"},     {3, "xv601"},    {4, "xv709"},
                                    {5, "sycc"},    {6, "bt2020"}, {7, "bt2020c"}, {8, "smpte240m"}};
constexpr NamedValue quantizations[] = {{0, "default"}, {1, "full-range"}, {2, "lim-range"}};

constexpr NamedValue functions[] = {
    {MEDIA_ENT_F_UNKNOWN, "unknown"},
    {MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN, "v4l2-subdev-unknown"},
    {MEDIA_ENT_F_DTV_DEMOD, "dtv-demod"},
    {MEDIA_ENT_F_TS_DEMUX, "ts-demux"},
    {MEDIA_ENT_F_DTV_CA, "dtv-ca"},
    {MEDIA_ENT_F_DTV_NET_DECAP, "dtv-net-decap"},
    {MEDIA_ENT_F_IO_V4L, "io-v4l"},
    {MEDIA_ENT_F_IO_DTV, "io-dtv"},
    {MEDIA_ENT_F_IO_VBI, "io-vbi"},
    {MEDIA_ENT_F_IO_SWRADIO, "io-swradio"},
    {MEDIA_ENT_F_CAM_SENSOR, "cam-sensor"},
    {MEDIA_ENT_F_FLASH, "flash"},
    {MEDIA_ENT_F_LENS, "lens"},
    {MEDIA_ENT_F_TUNER, "tuner"},
    {MEDIA_ENT_F_IF_VID_DECODER, "if-vid-decoder"},
    {MEDIA_ENT_F_IF_AUD_DECODER, "if-aud-decoder"},
    {MEDIA_ENT_F_AUDIO_CAPTURE, "audio-capture"},
    {MEDIA_ENT_F_AUDIO_PLAYBACK, "audio-playback"},
    {MEDIA_ENT_F_AUDIO_MIXER, "audio-mixer"},
    {MEDIA_ENT_F_PROC_VIDEO_COMPOSER, "proc-video-composer"},
    {MEDIA_ENT_F_PROC_VIDEO_PIXEL_FORMATTER, "proc-video-pixel-formatter"},
    {MEDIA_ENT_F_PROC_VIDEO_PIXEL_ENC_CONV, "proc-video-pixel-enc-conv"},
    {MEDIA_ENT_F_PROC_VIDEO_LUT, "proc-video-lut"},
    {MEDIA_ENT_F_PROC_VIDEO_SCALER, "proc-video-scaler"},
    {MEDIA_ENT_F_PROC_VIDEO_STATISTICS, "proc-video-statistics"},
    {MEDIA_ENT_F_PROC_VIDEO_ENCODER, "proc-video-encoder"},
    {MEDIA_ENT_F_PROC_VIDEO_DECODER, "proc-video-decoder"},
    {MEDIA_ENT_F_PROC_VIDEO_ISP, "proc-video-isp"},
    {MEDIA_ENT_F_VID_MUX, "vid-mux"},
    {MEDIA_ENT_F_VID_IF_BRIDGE, "vid-if-bridge"},
    {MEDIA_ENT_F_ATV_DECODER, "atv-decoder"},
    {MEDIA_ENT_F_DV_DECODER, "dv-decoder"},
    {MEDIA_ENT_F_DV_ENCODER, "dv-encoder"},
    // Userspace headers leave the connectors out.
    {0x30001, "conn-rf"},
    {0x30002, "conn-svideo"},
    {0x30003, "conn-composite"},
};

constexpr NamedValue interfaceTypes[] = {
    {MEDIA_INTF_T_DVB_FE, "dvb-fe"},
    {MEDIA_INTF_T_DVB_DEMUX, "dvb-demux"},
    {MEDIA_INTF_T_DVB_DVR, "dvb-dvr"},
    {MEDIA_INTF_T_DVB_CA, "dvb-ca"},
    {MEDIA_INTF_T_DVB_NET, "dvb-net"},
    {MEDIA_INTF_T_V4L_VIDEO, "v4l-video"},
    {MEDIA_INTF_T_V4L_VBI, "v4l-vbi"},
    {MEDIA_INTF_T_V4L_RADIO, "v4l-radio"},
    {MEDIA_INTF_T_V4L_SUBDEV, "v4l-subdev"},
    {MEDIA_INTF_T_V4L_SWRADIO, "v4l-swradio"},
    {MEDIA_INTF_T_V4L_TOUCH, "v4l-touch"},
    {MEDIA_INTF_T_ALSA_PCM_CAPTURE, "alsa-pcm-capture"},
    {MEDIA_INTF_T_ALSA_PCM_PLAYBACK, "alsa-pcm-playback"},
    {MEDIA_INTF_T_ALSA_CONTROL, "alsa-control"},
};

constexpr NamedValue entityFlags[] = {{MEDIA_ENT_FL_DEFAULT, "default"}, {MEDIA_ENT_FL_CONNECTOR, "connector"}};
constexpr NamedValue padFlags[] = {{Pad::Sink, "sink"}, {Pad::Source, "source"}, {Pad::MustConnect, "must-connect"}};
constexpr NamedValue linkFlags[] = {
    {Link::Enabled, "enabled"}, {Link::Immutable, "immutable"}, {Link::Dynamic, "dynamic"}};
constexpr NamedValue routeFlags[] = {{Route::Active, "active"}};

constexpr quint32 bigEndianBit = 1U << 31U;

NameTable tableOf(Attribute attribute)
{
    const NameTable tables[] = {fields, colorspaces, transferFunctions, encodings, quantizations};
    return tables[static_cast<int>(attribute)];
}

NameTable tableOf(FlagsOf owner)
{
    const NameTable tables[] = {entityFlags, padFlags, linkFlags, routeFlags};
    return tables[static_cast<int>(owner)];
}

} // namespace

QString attributeName(Attribute attribute, quint32 value)
{
    return value == 0 ? QString() : nameIn(tableOf(attribute), value);
}

std::optional<quint32> attributeValue(Attribute attribute, const QString &name)
{
    return name.isEmpty() ? 0 : valueIn(tableOf(attribute), name.toLower());
}

QStringList attributeNames(Attribute attribute)
{
    QStringList names;
    for (const NamedValue &entry : tableOf(attribute).subspan(1))
        names.append(attributeName(attribute, entry.value));
    names.removeDuplicates();
    return names;
}

QString pixelFormatName(quint32 fourcc)
{
    QString name;
    for (quint32 shift = 0; shift < 32; shift += 8) {
        const auto character = static_cast<char16_t>(((fourcc & ~bigEndianBit) >> shift) & 0xffU);
        if (character < u' ' || character > u'~')
            return nameIn({}, fourcc);
        name += QChar(character);
    }
    return (fourcc & bigEndianBit) != 0 ? name + u"-BE"_s : name;
}

std::optional<quint32> pixelFormatValue(const QString &name)
{
    if (name.startsWith(u"0x"))
        return valueIn({}, name);
    const bool bigEndian = name.size() > 4 && name.endsWith(u"-BE");
    const QByteArray characters = (bigEndian ? name.chopped(3) : name).leftJustified(4).toUtf8();
    if (name.isEmpty() || characters.size() != 4)
        return std::nullopt;
    quint32 fourcc = bigEndian ? bigEndianBit : 0;
    for (quint32 i = 0; i < 4; ++i)
        fourcc |= quint32{static_cast<quint8>(characters[i])} << (8 * i);
    return fourcc;
}

QString functionName(quint32 function)
{
    return nameIn(functions, function);
}

std::optional<quint32> functionValue(const QString &name)
{
    return valueIn(functions, name);
}

QString interfaceTypeName(quint32 type)
{
    return nameIn(interfaceTypes, type);
}

std::optional<quint32> interfaceTypeValue(const QString &name)
{
    return valueIn(interfaceTypes, name);
}

QStringList flagNames(FlagsOf owner, quint32 flags)
{
    QStringList names;
    for (quint32 bit = 1; bit != 0; bit <<= 1U) {
        if ((flags & bit) != 0)
            names.append(nameIn(tableOf(owner), bit));
    }
    return names;
}

std::optional<quint32> flagValue(FlagsOf owner, const QString &name)
{
    return valueIn(tableOf(owner), name.toLower().replace(u'_', u'-'));
}

QString errnoName(int errorNumber)
{
#define QMC_NAMED(name)                                                                                                \
    NamedValue                                                                                                         \
    {                                                                                                                  \
        name, #name                                                                                                    \
    }
    static constexpr NamedValue names[] = {
        QMC_NAMED(EPERM),      QMC_NAMED(ENOENT),  QMC_NAMED(EINTR),    QMC_NAMED(EIO),       QMC_NAMED(ENXIO),
        QMC_NAMED(E2BIG),      QMC_NAMED(EBADF),   QMC_NAMED(EAGAIN),   QMC_NAMED(ENOMEM),    QMC_NAMED(EACCES),
        QMC_NAMED(EFAULT),     QMC_NAMED(EBUSY),   QMC_NAMED(EEXIST),   QMC_NAMED(ENODEV),    QMC_NAMED(EINVAL),
        QMC_NAMED(EMFILE),     QMC_NAMED(ENOTTY),  QMC_NAMED(ENOSPC),   QMC_NAMED(EMLINK),    QMC_NAMED(EPIPE),
        QMC_NAMED(EDOM),       QMC_NAMED(ERANGE),  QMC_NAMED(ENOLCK),   QMC_NAMED(ENOSYS),    QMC_NAMED(ENODATA),
        QMC_NAMED(ETIME),      QMC_NAMED(ENOLINK), QMC_NAMED(EPROTO),   QMC_NAMED(EBADR),     QMC_NAMED(EOVERFLOW),
        QMC_NAMED(EOPNOTSUPP), QMC_NAMED(ENOBUFS), QMC_NAMED(ENOTCONN), QMC_NAMED(ETIMEDOUT), QMC_NAMED(EALREADY),
        QMC_NAMED(EREMOTEIO)};
#undef QMC_NAMED
    const QString name = nameIn(names, errorNumber);
    return name.startsWith(u'E') ? name : QString::number(errorNumber);
}

} // namespace qmc
