#include "core/device/ssh/board_stream.h"
#include "core/device/ssh/board_view.h"
#include "core/text/v4l2_ctl/output.h"

#include <algorithm>

using namespace qmc;

/// Everything that the ssh route parses: an address, and what a board answers.
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const QString text = QString::fromUtf8(bytes);
    if (const Result<ssh::Address> address = ssh::parseAddress("ssh://" + text)) {
        const QString destination = ssh::destinationOf(*address).last();
        const auto isSpecial = [](QChar c) { return c <= u' ' || QStringView(u"'\"`$\\;&|<>(){}*?!#~").contains(c); };
        if (destination.startsWith(u'-') || std::ranges::any_of(destination, isSpecial))
            qFatal("An address has become an option or shell code");
    }

    const ssh::Reply reply{ssh::splitSections(bytes, "tag")};
    ssh::BoardView view;
    if (!view.updateFromReply(reply, "/dev/media0", "board"))
        view.missingListsRequest(view.topology(ssh::toolsIn(reply)), ssh::toolsIn(reply));
    ssh::readPadFormat(text);
    ssh::readBusCodes(text);
    ssh::readFrameSizes(text);
    v4l2ctl::readControlList(text);
    ssh::errnoIn(text);

    StreamSession session("/dev/video0", {});
    BoardStream stream("tag", {{"/dev/video0"}, {"/dev/video1"}}, session);
    stream.handleFrameData(bytes);
    stream.handleLines(bytes);
    stream.kernelLog();
    return 0;
}
