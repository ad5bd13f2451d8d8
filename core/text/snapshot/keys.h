#pragma once

#include "core/graph/control_names.h"
#include "core/graph/name_table.h"
#include "core/graph/names.h"

namespace qmc::snapshot {

constexpr QLatin1StringView formatName("qmediactl-snapshot");
constexpr int formatVersion = 1;

/// By the values of Entity::Kind and VideoNode::Queue.
constexpr NamedValue kindNames[] = {{0, "unknown"}, {1, "node"}, {2, "subdev"}};
constexpr NamedValue queueNames[] = {{0, "capture"},     {1, "output"},           {2, "meta-capture"},
                                     {3, "meta-output"}, {4, "memory-to-memory"}, {5, "other"}};

// The keys of every object in a snapshot, listed once for the writer and the reader. Each has an `io` with:
//   required(key, member)   always written; a snapshot without it is refused
//   usual(key, member)      always written; may be absent
//   extra(key, member)      written unless it has its default value
// A third argument says how a number is spelled. field() and lock() are for the two keys with rules of their own.

/// One word for a number.
struct AsWord {
    QString (*name)(quint32);
    std::optional<quint32> (*value)(const QString &);
};

/// One word for an enumerator.
struct AsChoice {
    NameTable names;
};

/// An array of words.
struct AsFlags {
    FlagsOf owner;
};

struct AsControlFlags {
};

void keys(auto &io, Rect &rect)
{
    io.required("left", rect.left);
    io.required("top", rect.top);
    io.required("width", rect.width);
    io.required("height", rect.height);
}

void keys(auto &io, Fraction &fraction)
{
    io.required("numerator", fraction.numerator);
    io.required("denominator", fraction.denominator);
}

void imageKeys(auto &io, auto &format)
{
    io.required("width", format.width);
    io.required("height", format.height);
    io.field("field", format.field);
    io.extra("colorspace", format.colorimetry.colorspace);
    io.extra("xfer", format.colorimetry.xfer);
    io.extra("ycbcr", format.colorimetry.ycbcr);
    io.extra("quantization", format.colorimetry.quantization);
}

void keys(auto &io, Format &format)
{
    io.usual("stream", format.stream);
    io.required("code", format.code);
    imageKeys(io, format);
    io.extra("interval", format.interval);
    io.extra("crop", format.crop);
    io.extra("cropBounds", format.cropBounds);
    io.extra("compose", format.compose);
    io.extra("composeBounds", format.composeBounds);
}

void keys(auto &io, DvDetail &detail)
{
    io.required("pixelClock", detail.pixelClock);
    io.usual("polarities", detail.polarities);
    io.usual("hFrontPorch", detail.hFrontPorch);
    io.usual("hSync", detail.hSync);
    io.usual("hBackPorch", detail.hBackPorch);
    io.usual("vFrontPorch", detail.vFrontPorch);
    io.usual("vSync", detail.vSync);
    io.usual("vBackPorch", detail.vBackPorch);
    io.extra("ilVFrontPorch", detail.ilVFrontPorch);
    io.extra("ilVSync", detail.ilVSync);
    io.extra("ilVBackPorch", detail.ilVBackPorch);
    io.usual("standards", detail.standards);
    io.usual("flags", detail.flags);
}

void keys(auto &io, DvTimings &timings)
{
    io.required("width", timings.width);
    io.required("height", timings.height);
    io.usual("interlaced", timings.interlaced);
    io.usual("rate", timings.rate);
    io.usual("totalWidth", timings.totalWidth);
    io.usual("totalHeight", timings.totalHeight);
    io.extra("standards", timings.standards);
    io.extra("flags", timings.flags);
    io.extra("detail", timings.detail);
}

void keys(auto &io, DvState &dv)
{
    io.extra("capabilities", dv.capabilities);
    io.extra("current", dv.current);
    io.extra("detected", dv.detected);
    io.extra("queryStatus", dv.queryStatus);
}

void keys(auto &io, Pad &pad)
{
    io.required("index", pad.index);
    io.usual("flags", pad.flags, AsFlags{FlagsOf::Pad});
    io.usual("formats", pad.formats);
    io.extra("dv", pad.dv);
}

void keys(auto &io, Route &route)
{
    io.required("sinkPad", route.sinkPad);
    io.usual("sinkStream", route.sinkStream);
    io.required("sourcePad", route.sourcePad);
    io.usual("sourceStream", route.sourceStream);
    io.usual("flags", route.flags, AsFlags{FlagsOf::Route});
}

void keys(auto &io, NodeFormat &format)
{
    io.required("pixelFormat", format.pixelFormat);
    imageKeys(io, format);
}

void keys(auto &io, VideoNode &video)
{
    io.usual("queue", video.queue, AsChoice{queueNames});
    io.usual("multiPlanar", video.multiPlanar);
    io.extra("format", video.format);
    io.extra("pixelFormatsByCode", video.pixelFormatsByCode);
    io.extra("alsoMetadata", video.alsoMetadata);
    io.extra("crop", video.crop);
    io.extra("compose", video.compose);
}

void keys(auto &io, Control &control)
{
    io.required("name", control.name);
    io.extra("value", control.value);
    io.usual("id", control.id);
    io.usual("label", control.label);
    io.usual("type", control.type, AsChoice{controlTypeNames});
    io.extra("flags", control.flags, AsControlFlags{});
    io.usual("minimum", control.minimum);
    io.usual("maximum", control.maximum);
    io.usual("step", control.step);
    io.usual("default", control.defaultValue);
    io.extra("menu", control.menu);
    io.extra("afterFormat", control.afterFormat);
}

void keys(auto &io, Entity &entity)
{
    io.required("id", entity.id);
    io.required("name", entity.name);
    io.usual("devnode", entity.devnode);
    io.usual("kind", entity.kind, AsChoice{kindNames});
    io.usual("function", entity.function, AsWord{functionName, functionValue});
    io.extra("flags", entity.flags, AsFlags{FlagsOf::Entity});
    io.extra("placeholder", entity.placeholder);
    io.extra("partial", entity.partial);
    io.usual("pads", entity.pads);
    io.extra("routes", entity.routes);
    io.extra("video", entity.video);
    io.extra("openError", entity.openError);
    io.extra("controls", entity.controls);
}

void keys(auto &io, PadId &pad)
{
    io.required("entity", pad.entity);
    io.required("pad", pad.index);
}

void keys(auto &io, Link &link)
{
    io.required("source", link.source);
    io.required("sink", link.sink);
    io.usual("flags", link.flags, AsFlags{FlagsOf::Link});
    io.lock("lock", link);
}

void keys(auto &io, AncillaryLink &link)
{
    io.required("source", link.source);
    io.required("sink", link.sink);
    io.usual("flags", link.flags, AsFlags{FlagsOf::Link});
}

void keys(auto &io, Interface &interface)
{
    io.required("id", interface.id);
    io.usual("type", interface.type, AsWord{interfaceTypeName, interfaceTypeValue});
    io.extra("flags", interface.flags);
    io.usual("major", interface.majorNumber);
    io.usual("minor", interface.minorNumber);
    io.usual("devnode", interface.devnode);
    io.usual("entities", interface.entities);
}

void keys(auto &io, DeviceInfo &info)
{
    io.usual("path", info.path);
    io.usual("driver", info.driver);
    io.usual("model", info.model);
    io.usual("serial", info.serial);
    io.usual("busInfo", info.busInfo);
    io.usual("hardwareRevision", info.hardwareRevision);
    io.usual("driverVersion", info.driverVersion);
    io.usual("mediaVersion", info.mediaVersion);
}

void keys(auto &io, Process &process)
{
    io.required("pid", process.pid);
    io.usual("name", process.name);
}

void keys(auto &io, Stream &stream)
{
    io.usual("node", stream.node);
    io.required("pads", stream.pads);
    io.usual("processes", stream.processes);
}

void keys(auto &io, Topology &device)
{
    io.usual("info", device.info);
    io.required("entities", device.entities);
    io.usual("links", device.links);
    io.usual("ancillaryLinks", device.ancillaryLinks);
    io.usual("interfaces", device.interfaces);
    io.usual("streams", device.streams);
    io.extra("holder", device.holder);
    io.usual("warnings", device.warnings);
}

} // namespace qmc::snapshot
