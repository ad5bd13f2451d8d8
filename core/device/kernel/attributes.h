#pragma once

#include "core/graph/names.h"
#include "core/graph/result.h"

// Pad formats and both kinds of pixel format give these members the same names, in different widths.

namespace qmc::kernel {

template <typename Raw, typename Value>
void readImageAttributes(const Raw &raw, Value &format)
{
    format.width = raw.width;
    format.height = raw.height;
    format.field = attributeName(Attribute::Field, raw.field);
    format.colorimetry = {attributeName(Attribute::Colorspace, raw.colorspace),
                          attributeName(Attribute::Xfer, raw.xfer_func), attributeName(Attribute::Ycbcr, raw.ycbcr_enc),
                          attributeName(Attribute::Quantization, raw.quantization)};
}

template <typename Value, typename Raw>
MaybeFailure writeImageAttributes(const Value &format, Raw &raw)
{
    MaybeFailure failure;
    const auto number = [&](Attribute attribute, const QString &name) -> quint32 {
        const std::optional<quint32> value = name.isEmpty() ? 0 : attributeValue(attribute, name);
        if (!value)
            failure = badInput(Tr::tr("\"%1\" is not a known field order or colorimetry value.").arg(name));
        return value.value_or(0);
    };
    raw.width = format.width;
    raw.height = format.height;
    raw.field = number(Attribute::Field, format.field);
    raw.colorspace = number(Attribute::Colorspace, format.colorimetry.colorspace);
    raw.xfer_func = number(Attribute::Xfer, format.colorimetry.xfer);
    raw.ycbcr_enc = number(Attribute::Ycbcr, format.colorimetry.ycbcr);
    raw.quantization = number(Attribute::Quantization, format.colorimetry.quantization);
    return failure;
}

/// An errno from a change. explainRefusal() derives a better message from the device's state.
inline MaybeFailure failureFromErrno(int errorNumber)
{
    return errorNumber == 0 ? MaybeFailure()
                            : Failure{Cause::UnexplainedErrno,
                                      Tr::tr("The driver refused: %1.").arg(qt_error_string(errorNumber)), errorNumber};
}

} // namespace qmc::kernel
