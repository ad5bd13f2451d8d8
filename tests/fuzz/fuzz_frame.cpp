#include "core/pixels/decode.h"
#include "core/pixels/measure.h"
#include "core/pixels/pixel_layout.h"

#include <fuzzer/FuzzedDataProvider.h>

#include <vector>

using namespace qmc;

/// Any bytes, with any format, size and stride. Each plane is a block of its own without a spare byte, so that the
/// sanitizer sees every read beyond it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const QStringList formats = pixels::decodableFormats();
    if (size > 2 && data[0] == 0xff && data[1] == 0xd8) {
        const QByteArray jpeg =
            QByteArray::fromRawData(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size));
        histogramOf(decode({{{"MJPG", 128, 128}}, {jpeg}}).valueOr({}));
        return 0;
    }
    FuzzedDataProvider input(data, size);
    const auto upTo = [&](quint32 most) { return input.ConsumeIntegralInRange<quint32>(0, most); };
    const auto oneOf = [&](const QStringList &words) {
        return words.at(input.ConsumeIntegralInRange<qsizetype>(0, words.size() - 1));
    };
    Frame frame;
    NodeFormat &image = frame.format.image;
    image = {oneOf(formats), upTo(130), upTo(20)};
    image.colorimetry = {oneOf({"", "jpeg", "rec709", "bt2020"}), {}, {}, oneOf({"", "full-range", "lim-range"})};
    DecodeOptions options{std::nullopt, input.ConsumeBool(), input.ConsumeBool(), input.ConsumeBool(), upTo(15) == 1};
    if (const quint32 order = upTo(7); order < 4)
        options.bayerOrder = static_cast<BayerOrder>(order);
    const int reduction = static_cast<int>(upTo(6)) - 1;
    const int x = static_cast<int>(upTo(image.width + 1)) - 1;
    const int y = static_cast<int>(upTo(image.height + 1)) - 1;
    for (quint32 planes = upTo(3); planes > 0; --planes)
        frame.format.planes.append({upTo(15) == 1 ? input.ConsumeIntegral<quint32>() : upTo(300)});

    std::vector<std::vector<char>> memory(upTo(2) + 1);
    for (std::vector<char> &plane : memory) {
        const size_t wanted = &plane == &memory.back() ? input.remaining_bytes() : upTo(1000);
        plane = input.ConsumeBytes<char>(wanted);
        frame.planes.append(QByteArray::fromRawData(plane.data(), std::ssize(plane)));
    }

    if (const Result<RgbImage> rgb = decode(frame, options, reduction)) {
        if (rgb->width < 1 || rgb->height < 1 || rgb->bytes.size() != qsizetype{rgb->width} * rgb->height * 4)
            qFatal("The image does not have the size that it claims");
        histogramOf(*rgb);
    }
    for (const Sample &sample : samplesAt(frame, x, y, options)) {
        if (sample.value >> sample.bits != 0)
            qFatal("A sample has more bits than its format");
    }
    return 0;
}
