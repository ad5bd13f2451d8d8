#include "app/window/examples.h"

#include <QFile>

namespace qmc {

QList<Example> examples()
{
    return {{u"rpi5"_s, Tr::tr("Raspberry Pi 5")},
            {u"rpi5-fpdlink"_s, Tr::tr("Raspberry Pi 5 with three cameras over FPD-Link")},
            {u"rkisp1"_s, Tr::tr("Rockchip ISP1")},
            {u"imx8-isi"_s, Tr::tr("NXP i.MX 8 ISI with two cameras")}};
}

Result<QByteArray> readExample(const Example &example)
{
    QFile file(u":/examples/%1.json"_s.arg(example.name));
    if (!file.open(QIODevice::ReadOnly))
        return badInput(Tr::tr("This build lacks the example \"%1\".").arg(example.title));
    return file.readAll();
}

} // namespace qmc
