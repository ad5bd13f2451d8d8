#include "app/picture/theme.h"

namespace qmc {

const Theme &Theme::of(Kind kind)
{
    static const Theme themes[] = {
        {.kind = Kind::Light,
         .background = 0xf7f8fa,
         .card = 0xffffff,
         .border = 0xc5cbd6,
         .text = 0x1c2330,
         .muted = 0x626c7e,
         .accent = 0x1f6feb,
         .idleLink = 0x8a94a6,
         .fixedLink = 0x8590a2,
         .error = 0xd1242f,
         .warning = 0xa86500,
         .streaming = 0x1a7f37,
         .difference = 0xbf3989},
        {.kind = Kind::Dark,
         .background = 0x15181e,
         .card = 0x222731,
         .border = 0x444c5c,
         .text = 0xe6e9ef,
         .muted = 0x9da7b8,
         .accent = 0x58a6ff,
         .idleLink = 0x758094,
         .fixedLink = 0x7d889b,
         .error = 0xff7b72,
         .warning = 0xe3b341,
         .streaming = 0x56d364,
         .difference = 0xff80c8},
        {.kind = Kind::Greyscale,
         .background = 0xffffff,
         .card = 0xffffff,
         .border = 0x9a9a9a,
         .text = 0x111111,
         .muted = 0x595959,
         .accent = 0x111111,
         .idleLink = 0x808080,
         .fixedLink = 0x8c8c8c,
         .error = 0x0a0a0a,
         .warning = 0x555555,
         .streaming = 0x333333,
         .difference = 0x333333},
    };
    return themes[static_cast<int>(kind)];
}

Theme::Tint Theme::tint(Role role, bool dimmed) const
{
    // In the order of Role.
    constexpr QRgb hues[] = {0x12a08c, 0x7c5ce0, 0x2f7de1, 0xe08a12, 0xd5508f, 0xd5508f, 0x2f7de1, 0x7b8698};
    constexpr QRgb greys[] = {0xd9d9d9, 0xececec, 0xe4e4e4, 0xcfcfcf, 0xf2f2f2, 0xf2f2f2, 0xe4e4e4, 0xf2f2f2};
    const auto index = static_cast<int>(role);
    const QColor hue(hues[index]);
    const Tint full = kind == Kind::Greyscale ? Tint{greys[index], text}
                      : kind == Kind::Dark    ? Tint{blend(card, hue, 0.38), blend(hue, text, 0.45)}
                                              : Tint{blend(card, hue, 0.22), blend(hue, text, 0.25)};
    return dimmed ? Tint{blend(card, full.fill, 0.3), blend(full.ink, idleLink, 0.7)} : full;
}

QColor Theme::camera(qsizetype index) const
{
    // Red is for failures, grey for what is idle, and the accent's blue for links that carry no camera.
    constexpr QRgb onLight[] = {0x00857a, 0x8250df, 0xb86200, 0x4a8100, 0xb5309f, 0x0a7ea4, 0x7d6b00, 0x3d3fa8};
    constexpr QRgb onDark[] = {0x2fd0bd, 0xb392ff, 0xffa63d, 0x9bd63f, 0xf08ae0, 0x62d4f5, 0xe0d34a, 0xa9b4ff};
    if (kind == Kind::Greyscale)
        return text;
    const qsizetype turn = index % std::ssize(onLight);
    return {kind == Kind::Dark ? onDark[turn] : onLight[turn]};
}

QColor blend(const QColor &from, const QColor &to, qreal share)
{
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace qmc
