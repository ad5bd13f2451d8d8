// SPDX-License-Identifier: GPL-2.0
/* A made-up camera board with what vimc lacks: its graph and its lifetime. See ../README.md. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "qmctest.h"

static unsigned int i2c_bus = 4;
module_param(i2c_bus, uint, 0644);
MODULE_PARM_DESC(i2c_bus, "Bus number in the names of sensor and lens (read at bind)");

static unsigned short id_shift;
module_param(id_shift, ushort, 0644);
MODULE_PARM_DESC(id_shift, "Added to every id in the graph (read at bind)");

enum {
	SENSOR, LENS, PATTERN, ISP, HDMI, ROUTER, SCALER, LONG_NAME, QUOTED, TWIN_A, TWIN_B,
	SUBDEVS,
	RAW_CAPTURE = SUBDEVS, YUV_CAPTURE, MEMORY_INPUT, STATS,
	ENTITIES
};

#define BUS_FORMAT(c, w, h) {							\
	.code = MEDIA_BUS_FMT_##c, .width = w, .height = h,			\
	.field = V4L2_FIELD_NONE, .colorspace = V4L2_COLORSPACE_SRGB }

static const struct v4l2_mbus_framefmt raw = BUS_FORMAT(SRGGB8_1X8, 640, 480);
static const struct v4l2_mbus_framefmt yuv = BUS_FORMAT(UYVY8_1X16, 1280, 720);

#define SUBDEV(n, f, kind, in, out, ...) {					\
	.name = n, .function = MEDIA_ENT_F_##f, .ops = &qmc_##kind##_ops,	\
	.sinks = in, .sources = out, __VA_ARGS__ }
#define FILTER(n) SUBDEV(n, PROC_VIDEO_PIXEL_FORMATTER, plain, 1, 1, .format = &yuv)
#define VIDEO(n, type, f) { .name = n, .queue_type = V4L2_BUF_TYPE_##type, .format = f }

static const struct qmc_spec specs[ENTITIES] = {
	[SENSOR] = SUBDEV("sensor", CAM_SENSOR, sensor, 0, 1, .format = &raw, .codes = QMC_CODES_RAW),
	[LENS] = SUBDEV("lens", LENS, lens, 0, 0),
	[PATTERN] = SUBDEV("test pattern", CAM_SENSOR, plain, 0, 1, .format = &raw),
	[ISP] = SUBDEV("isp", PROC_VIDEO_ISP, scaler, 1, 2, .format = &raw, .must_connect = true),
	[HDMI] = SUBDEV("hdmi receiver", DV_DECODER, hdmi, 0, 1, .format = &yuv,
			.codes = QMC_CODES_COLOUR),
	[ROUTER] = SUBDEV("router", VID_MUX, router, 2, 2, .format = &yuv),
	[SCALER] = SUBDEV("scaler", PROC_VIDEO_SCALER, scaler, 1, 1, .format = &yuv,
			  .must_connect = true),
	/* 30 bytes come before the first two-byte character. */
	[LONG_NAME] = FILTER("long name that is cut inside: été filter"),
	[QUOTED] = FILTER("it's \"odd\" <b>&$HOME %1"),
	[TWIN_A] = FILTER("twin"),
	[TWIN_B] = FILTER("twin"),
	[RAW_CAPTURE] = VIDEO("raw capture", VIDEO_CAPTURE, &raw),
	[YUV_CAPTURE] = VIDEO("yuv capture", VIDEO_CAPTURE_MPLANE, &yuv),
	[MEMORY_INPUT] = VIDEO("memory input", VIDEO_OUTPUT, &yuv),
	[STATS] = VIDEO("isp stats", META_CAPTURE, &raw),
};

#define ON	MEDIA_LNK_FL_ENABLED
#define FIXED	(MEDIA_LNK_FL_ENABLED | MEDIA_LNK_FL_IMMUTABLE)

static const struct link_spec {
	u8 source, source_pad, sink, sink_pad;
	u32 flags;
} links[] = {
	{ SENSOR, 0, ISP, 0, ON },
	{ PATTERN, 0, ISP, 0, 0 },
	{ ISP, 1, RAW_CAPTURE, 0, ON },
	{ ISP, 2, STATS, 0, ON | MEDIA_LNK_FL_DYNAMIC },
	{ HDMI, 0, ROUTER, 0, FIXED },
	{ MEMORY_INPUT, 0, ROUTER, 1, ON },
	{ ROUTER, 2, SCALER, 0, ON },
	{ SCALER, 1, YUV_CAPTURE, 0, FIXED },
	{ ROUTER, 3, LONG_NAME, 0, 0 },
	{ LONG_NAME, 1, QUOTED, 0, 0 },
	{ QUOTED, 1, TWIN_A, 0, 0 },
	{ QUOTED, 1, TWIN_B, 0, 0 },
};

struct board {
	struct media_device mdev;
	struct v4l2_device v4l2_dev;
	struct qmc_subdev subdevs[SUBDEVS];
	struct qmc_video videos[ENTITIES - SUBDEVS];
};

static struct media_entity *entity_of(struct board *board, unsigned int index)
{
	return index < SUBDEVS ? &board->subdevs[index].sd.entity
			       : &board->videos[index - SUBDEVS].vdev.entity;
}

static int add_entity(struct board *board, unsigned int index)
{
	const struct qmc_spec *spec = &specs[index];
	char name[sizeof_field(struct v4l2_subdev, name)];

	if (index >= SUBDEVS)
		return qmc_video_register(&board->videos[index - SUBDEVS], spec, &board->v4l2_dev);

	if (index == SENSOR || index == LENS)
		snprintf(name, sizeof(name), "%s %u-%04x", spec->name, i2c_bus,
			 index == SENSOR ? 0x10 : 0x0c);
	else
		strscpy(name, spec->name);
	return qmc_subdev_register(&board->subdevs[index], spec, name, &board->v4l2_dev);
}

static int build_graph(struct board *board)
{
	int ret = 0;

	for (unsigned int i = 0; !ret && i < ENTITIES; i++)
		ret = add_entity(board, i);

	for (const struct link_spec *l = links; !ret && l < links + ARRAY_SIZE(links); l++)
		ret = media_create_pad_link(entity_of(board, l->source), l->source_pad,
					    entity_of(board, l->sink), l->sink_pad, l->flags);

	return ret ?: PTR_ERR_OR_ZERO(media_create_ancillary_link(entity_of(board, SENSOR),
								  entity_of(board, LENS)));
}

/* Runs when the device is unbound and its last node is closed. */
static void release_board(struct v4l2_device *v4l2_dev)
{
	struct board *board = container_of(v4l2_dev, struct board, v4l2_dev);

	for (unsigned int i = 0; i < SUBDEVS; i++)
		v4l2_subdev_cleanup(&board->subdevs[i].sd);
	media_device_cleanup(&board->mdev);
	kvfree(board);
}

static void remove_board(struct board *board)
{
	struct device *held[ENTITIES] = {};

	/* A node's release edits the graph, so none may be released while the graph is taken down. */
	for (unsigned int i = 0; i < ENTITIES; i++) {
		struct video_device *vdev = i < SUBDEVS ? board->subdevs[i].sd.devnode
							: &board->videos[i - SUBDEVS].vdev;

		if (vdev && video_is_registered(vdev))
			held[i] = get_device(&vdev->dev);
	}

	qmc_block_calls();
	for (unsigned int i = 0; i < ARRAY_SIZE(board->videos); i++)
		vb2_video_unregister_device(&board->videos[i].vdev);
	media_device_unregister(&board->mdev);
	v4l2_device_unregister(&board->v4l2_dev);
	qmc_allow_calls();

	for (unsigned int i = 0; i < ENTITIES; i++)
		put_device(held[i]);
	v4l2_device_put(&board->v4l2_dev);
}

static int qmc_probe(struct platform_device *pdev)
{
	struct board *board = kvzalloc(sizeof(*board), GFP_KERNEL);
	int ret;

	if (!board)
		return -ENOMEM;

	board->mdev.dev = &pdev->dev;
	strscpy(board->mdev.model, "qmediactl test board");
	media_device_init(&board->mdev);
	board->mdev.id = id_shift;

	board->v4l2_dev.mdev = &board->mdev;
	board->v4l2_dev.release = release_board;
	ret = v4l2_device_register(&pdev->dev, &board->v4l2_dev);
	if (ret) {
		release_board(&board->v4l2_dev);
		return ret;
	}

	ret = build_graph(board) ?:
	      v4l2_device_register_subdev_nodes(&board->v4l2_dev) ?:
	      media_device_register(&board->mdev);
	if (ret) {
		remove_board(board);
		return ret;
	}

	for (unsigned int i = 0; i < SUBDEVS; i++)
		qmc_guard_subdev_node(board->subdevs[i].sd.devnode);
	qmc_guard_media_node(board->mdev.devnode);
	platform_set_drvdata(pdev, board);
	return 0;
}

static void qmc_remove(struct platform_device *pdev)
{
	remove_board(platform_get_drvdata(pdev));
}

static struct platform_driver qmc_driver = {
	.probe = qmc_probe,
	.remove = qmc_remove,
	.driver.name = QMC_NAME,
};

static struct platform_device *qmc_device;

static int __init qmc_init(void)
{
	int ret = platform_driver_register(&qmc_driver);

	if (ret)
		return ret;

	qmc_device = platform_device_register_simple(QMC_NAME, PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(qmc_device))
		platform_driver_unregister(&qmc_driver);
	return PTR_ERR_OR_ZERO(qmc_device);
}
module_init(qmc_init);

static void __exit qmc_exit(void)
{
	platform_device_unregister(qmc_device);
	platform_driver_unregister(&qmc_driver);
}
module_exit(qmc_exit);

MODULE_DESCRIPTION("Media controller device for qmediactl's tests");
MODULE_LICENSE("GPL");
