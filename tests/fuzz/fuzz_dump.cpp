#include "core/text/topology_file.h"
#include "tests/fuzz/round_trip.h"

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    qmc::test::requireRoundTrip(qmc::readTopologies(QByteArray::fromRawData(data, static_cast<qsizetype>(size))));
    return 0;
}
