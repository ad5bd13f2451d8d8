// SPDX-License-Identifier: GPL-2.0
/* An HDMI receiver: its frame size follows the timings, which at load are not the signal's. */

#include <linux/v4l2-dv-timings.h>
#include <media/v4l2-dv-timings.h>

#include "qmctest.h"

static const struct v4l2_dv_timings initial = V4L2_DV_BT_CEA_1280X720P60;
static const struct v4l2_dv_timings detected = V4L2_DV_BT_CEA_1920X1080P60;

static const struct v4l2_dv_timings_cap capabilities = {
	.type = V4L2_DV_BT_656_1120,
	.bt = {
		.min_width = 640,
		.max_width = 1920,
		.min_height = 480,
		.max_height = 1080,
		.min_pixelclock = 25000000,
		.max_pixelclock = 165000000,
		.standards = V4L2_DV_BT_STD_CEA861,
		.capabilities = V4L2_DV_BT_CAP_PROGRESSIVE,
	},
};

void qmc_hdmi_init(struct qmc_subdev *sub)
{
	sub->timings = initial;
}

static int hdmi_timings_cap(struct v4l2_subdev *sd, struct v4l2_dv_timings_cap *cap)
{
	*cap = capabilities;
	return 0;
}

static int hdmi_enum_timings(struct v4l2_subdev *sd, struct v4l2_enum_dv_timings *timings)
{
	return v4l2_enum_dv_timings_cap(timings, &capabilities, NULL, NULL);
}

static int hdmi_query_timings(struct v4l2_subdev *sd, unsigned int pad,
			      struct v4l2_dv_timings *timings)
{
	*timings = detected;
	return 0;
}

static int hdmi_get_timings(struct v4l2_subdev *sd, unsigned int pad,
			    struct v4l2_dv_timings *timings)
{
	struct v4l2_subdev_state *state = v4l2_subdev_lock_and_get_active_state(sd);

	*timings = to_qmc_subdev(sd)->timings;
	v4l2_subdev_unlock_state(state);
	return 0;
}

static int hdmi_set_timings(struct v4l2_subdev *sd, unsigned int pad,
			    struct v4l2_dv_timings *timings)
{
	struct v4l2_subdev_state *state = v4l2_subdev_lock_and_get_active_state(sd);
	struct v4l2_mbus_framefmt *format = v4l2_subdev_state_get_format(state, pad);
	int ret = qmc_begin_change(sd, V4L2_SUBDEV_FORMAT_ACTIVE, pad);

	if (!ret && !v4l2_valid_dv_timings(timings, &capabilities, NULL, NULL))
		ret = -ERANGE;
	if (!ret) {
		to_qmc_subdev(sd)->timings = *timings;
		format->width = timings->bt.width;
		format->height = timings->bt.height;
		qmc_adjust_size(&format->width, &format->height);
	}
	v4l2_subdev_unlock_state(state);
	return ret;
}

static int hdmi_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			   struct v4l2_subdev_format *format)
{
	const struct v4l2_bt_timings *bt = &to_qmc_subdev(sd)->timings.bt;

	format->format.width = bt->width;
	format->format.height = bt->height;
	return qmc_set_format(sd, state, format);
}

static const struct v4l2_subdev_pad_ops hdmi_pad_ops = {
	.enum_mbus_code = qmc_enum_code,
	.get_fmt = v4l2_subdev_get_fmt,
	.set_fmt = hdmi_set_format,
	.dv_timings_cap = hdmi_timings_cap,
	.enum_dv_timings = hdmi_enum_timings,
	.query_dv_timings = hdmi_query_timings,
	.g_dv_timings = hdmi_get_timings,
	.s_dv_timings = hdmi_set_timings,
};

const struct v4l2_subdev_ops qmc_hdmi_ops = { .pad = &hdmi_pad_ops };
