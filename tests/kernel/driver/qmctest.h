/* SPDX-License-Identifier: GPL-2.0 */
#ifndef QMCTEST_H
#define QMCTEST_H

#include <linux/workqueue.h>
#include <media/media-device.h>
#include <media/v4l2-device.h>
#include <media/v4l2-subdev.h>
#include <media/videobuf2-v4l2.h>

#define QMC_NAME	"qmctest"
#define QMC_MAX_PADS	4

#define QMC_MIN_SIZE	32U
#define QMC_MAX_WIDTH	4096U
#define QMC_MAX_HEIGHT	2160U

/* A run of the bus codes in formats.c. The zero value is all of them. */
enum qmc_codes { QMC_CODES_ALL, QMC_CODES_RAW, QMC_CODES_COLOUR };

/* What an entity is: a sub-device if it has ops, a video node otherwise. */
struct qmc_spec {
	const char *name;
	u32 function;
	const struct v4l2_subdev_ops *ops;
	enum v4l2_buf_type queue_type;
	unsigned int sinks;		/* sink pads come first */
	unsigned int sources;
	bool must_connect;		/* applies to pad 0 */
	enum qmc_codes codes;
	const struct v4l2_mbus_framefmt *format;	/* at load */
};

struct qmc_subdev {
	struct v4l2_subdev sd;
	const struct qmc_spec *spec;
	struct media_pad pads[QMC_MAX_PADS];
	struct v4l2_dv_timings timings;	/* HDMI receiver only; under the state's lock */
};

struct qmc_video {
	struct video_device vdev;
	struct media_pad pad;
	struct mutex lock;		/* ioctls and the queue */
	struct vb2_queue queue;
	struct v4l2_pix_format_mplane format;

	spinlock_t buffers_lock;
	struct list_head buffers;
	struct delayed_work frame_work;
	unsigned long started;		/* jiffies */
	u32 sequence;
};

static inline struct qmc_subdev *to_qmc_subdev(struct v4l2_subdev *sd)
{
	return container_of(sd, struct qmc_subdev, sd);
}

/* faults.c */
int qmc_count_change(void);
void qmc_count_video_open(void);
void qmc_delay(void);

/* formats.c */
u32 qmc_code_at(enum qmc_codes codes, unsigned int index);
void qmc_adjust_size(u32 *width, u32 *height);
void qmc_adjust_format(enum qmc_codes codes, struct v4l2_mbus_framefmt *format);

/* guard.c */
void qmc_guard_subdev_node(struct video_device *vdev);
void qmc_guard_media_node(struct media_devnode *devnode);
void qmc_block_calls(void);
void qmc_allow_calls(void);

/* subdev.c */
int qmc_subdev_register(struct qmc_subdev *sub, const struct qmc_spec *spec,
			const char *name, struct v4l2_device *v4l2_dev);
int qmc_link_setup(struct media_entity *entity, const struct media_pad *local,
		   const struct media_pad *remote, u32 flags);
int qmc_begin_change(struct v4l2_subdev *sd, u32 which, unsigned int pad);
int qmc_enum_code(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		  struct v4l2_subdev_mbus_code_enum *code);
int qmc_enum_size(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		  struct v4l2_subdev_frame_size_enum *size);
int qmc_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		   struct v4l2_subdev_format *format);
extern const struct v4l2_subdev_ops qmc_plain_ops, qmc_lens_ops;

/* One file each. */
extern const struct v4l2_subdev_ops qmc_hdmi_ops, qmc_router_ops, qmc_scaler_ops, qmc_sensor_ops;
void qmc_hdmi_init(struct qmc_subdev *sub);
int qmc_router_init_state(struct v4l2_subdev *sd, struct v4l2_subdev_state *state);
void qmc_scaler_reset(struct v4l2_subdev *sd, struct v4l2_subdev_state *state);
void qmc_sensor_init_state(struct v4l2_subdev_state *state);

/* video.c, video-format.c */
int qmc_video_register(struct qmc_video *video, const struct qmc_spec *spec,
		       struct v4l2_device *v4l2_dev);
void qmc_video_init_format(struct qmc_video *video, const struct v4l2_mbus_framefmt *bus);
int qmc_video_link_validate(struct media_link *link);
extern const struct v4l2_ioctl_ops qmc_video_ioctl_ops;

#endif
