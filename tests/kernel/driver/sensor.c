// SPDX-License-Identifier: GPL-2.0
/* A sensor with a few fixed modes and frame rates. */

#include <media/v4l2-common.h>

#include "qmctest.h"

static const struct v4l2_area modes[] = { { 640, 480 }, { 1280, 720 }, { 1920, 1080 } };
static const u32 rates[] = { 15, 30, 60 };

void qmc_sensor_init_state(struct v4l2_subdev_state *state)
{
	*v4l2_subdev_state_get_interval(state, 0) = (struct v4l2_fract){ 1, 30 };
}

static const struct v4l2_area *nearest_mode(u32 width, u32 height)
{
	qmc_adjust_size(&width, &height);
	return v4l2_find_nearest_size(modes, ARRAY_SIZE(modes), width, height, width, height);
}

static bool has_code(u32 code)
{
	struct v4l2_mbus_framefmt format = { .code = code };

	qmc_adjust_format(QMC_CODES_RAW, &format);
	return format.code == code;
}

static int sensor_enum_size(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			    struct v4l2_subdev_frame_size_enum *size)
{
	if (size->index >= ARRAY_SIZE(modes) || !has_code(size->code))
		return -EINVAL;

	size->min_width = modes[size->index].width;
	size->max_width = size->min_width;
	size->min_height = modes[size->index].height;
	size->max_height = size->min_height;
	return 0;
}

static int sensor_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			     struct v4l2_subdev_format *format)
{
	const struct v4l2_area *mode = nearest_mode(format->format.width, format->format.height);

	format->format.width = mode->width;
	format->format.height = mode->height;
	return qmc_set_format(sd, state, format);
}

static int sensor_enum_interval(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
				struct v4l2_subdev_frame_interval_enum *interval)
{
	const struct v4l2_area *mode = nearest_mode(interval->width, interval->height);

	if (interval->index >= ARRAY_SIZE(rates) || !has_code(interval->code) ||
	    mode->width != interval->width || mode->height != interval->height)
		return -EINVAL;

	interval->interval = (struct v4l2_fract){ 1, rates[interval->index] };
	return 0;
}

static int sensor_set_interval(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			       struct v4l2_subdev_frame_interval *interval)
{
	struct v4l2_fract *asked = &interval->interval;
	u32 wanted = asked->numerator ? asked->denominator / asked->numerator : 30;
	u32 best = rates[0];
	int ret = qmc_begin_change(sd, interval->which, interval->pad);

	if (ret)
		return ret;

	for (unsigned int i = 1; i < ARRAY_SIZE(rates); i++)
		if (abs_diff(rates[i], wanted) < abs_diff(best, wanted))
			best = rates[i];

	*asked = (struct v4l2_fract){ 1, best };
	*v4l2_subdev_state_get_interval(state, 0) = *asked;
	return 0;
}

static const struct v4l2_subdev_pad_ops sensor_pad_ops = {
	.enum_mbus_code = qmc_enum_code,
	.enum_frame_size = sensor_enum_size,
	.enum_frame_interval = sensor_enum_interval,
	.get_fmt = v4l2_subdev_get_fmt,
	.set_fmt = sensor_set_format,
	.get_frame_interval = v4l2_subdev_get_frame_interval,
	.set_frame_interval = sensor_set_interval,
};

const struct v4l2_subdev_ops qmc_sensor_ops = { .pad = &sensor_pad_ops };
