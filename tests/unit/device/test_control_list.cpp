#include "core/device/kernel/controls.h"
#include "core/graph/describe.h"

#include <QTest>

#include <cerrno>
#include <cstdarg>
#include <cstring>

#include <linux/videodev2.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

using namespace qmc;

namespace {

const QList<quint32> controlIds{0x980900, 0x980901, 0x980902, 0x980910, 0x9a0901, 0x9a0902};
QList<quint32> brokenIds;

/// A webcam whose controls are all rectangles. As in the kernel, a call that fails copies nothing back.
int queryWebcam(v4l2_query_ext_ctrl &query)
{
    const auto next = std::ranges::upper_bound(controlIds, query.id & V4L2_CTRL_ID_MASK);
    if (next == controlIds.end() || brokenIds.contains(*next)) {
        errno = next == controlIds.end() ? EINVAL : EIO;
        return -1;
    }
    query = {.id = *next, .type = 0x0107, .name = "Region", .elem_size = sizeof(v4l2_rect), .elems = 1};
    return 0;
}

} // namespace

extern "C" int ioctl(int fd, unsigned long request, ...) noexcept
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (request == VIDIOC_QUERY_EXT_CTRL)
        return queryWebcam(*static_cast<v4l2_query_ext_ctrl *>(argument));
    if (request != VIDIOC_G_EXT_CTRLS)
        return static_cast<int>(syscall(SYS_ioctl, fd, request, argument));
    const v4l2_rect rect{-8, 4, 640, 480};
    std::memcpy(static_cast<v4l2_ext_controls *>(argument)->controls->ptr, &rect, sizeof rect);
    return 0;
}

class TestControlList : public QObject
{
    Q_OBJECT

private slots:
    void aControlThatCannotBeQueriedDoesNotEndTheList()
    {
        const Result<kernel::Node> node = kernel::Node::open("/dev/null", kernel::Node::Purpose::Change);
        for (const QList<quint32> &broken :
             QList<QList<quint32>>{{}, {0x980900}, {0x980901, 0x980910}, {0x9a0901}, {0x9a0902}}) {
            brokenIds = broken;
            QList<quint32> found;
            for (const Control &control : kernel::readControls(*node).valueOr({})) {
                found.append(control.id);
                QCOMPARE(control.value ? describe(*control.value) : control.name,
                         broken.contains(control.id) ? "0x00" + QString::number(control.id, 16) : "(-8,4)/640x480");
            }
            QCOMPARE(found, controlIds);
        }
    }
};

QTEST_GUILESS_MAIN(TestControlList)
#include "test_control_list.moc"
