// SPDX-License-Identifier: GPL-2.0
/* Crops, scales and converts. Each step resets those after it. */

#include <media/v4l2-rect.h>

#include "qmctest.h"

enum { PAD_SINK, PAD_SOURCE, PAD_STATS };

static struct v4l2_rect input_frame(struct v4l2_subdev_state *state)
{
	const struct v4l2_mbus_framefmt *sink = v4l2_subdev_state_get_format(state, PAD_SINK);

	return (struct v4l2_rect){ .width = sink->width, .height = sink->height };
}

static void set_compose(struct v4l2_subdev_state *state, u32 width, u32 height)
{
	struct v4l2_mbus_framefmt *source = v4l2_subdev_state_get_format(state, PAD_SOURCE);

	*v4l2_subdev_state_get_compose(state, PAD_SINK) = (struct v4l2_rect){ 0, 0, width, height };
	source->width = width;
	source->height = height;
}

static void set_crop(struct v4l2_subdev_state *state, struct v4l2_rect crop)
{
	*v4l2_subdev_state_get_crop(state, PAD_SINK) = crop;
	set_compose(state, crop.width, crop.height);
}

void qmc_scaler_reset(struct v4l2_subdev *sd, struct v4l2_subdev_state *state)
{
	set_crop(state, input_frame(state));
	if (sd->entity.num_pads > PAD_STATS)
		*v4l2_subdev_state_get_format(state, PAD_STATS) = (struct v4l2_mbus_framefmt){
			.code = MEDIA_BUS_FMT_METADATA_FIXED,
			.field = V4L2_FIELD_NONE,
		};
}

static int scaler_enum_code(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			    struct v4l2_subdev_mbus_code_enum *code)
{
	if (code->pad != PAD_SOURCE)
		return qmc_enum_code(sd, state, code);

	code->code = qmc_code_at(to_qmc_subdev(sd)->spec->codes, code->index);
	return code->code ? 0 : -EINVAL;
}

static int scaler_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			     struct v4l2_subdev_format *format)
{
	struct v4l2_mbus_framefmt asked = format->format;
	int ret = qmc_set_format(sd, state, format);

	if (ret)
		return ret;

	if (format->pad == PAD_SINK) {
		qmc_scaler_reset(sd, state);
	} else if (format->pad == PAD_SOURCE) {
		qmc_adjust_format(to_qmc_subdev(sd)->spec->codes, &asked);
		format->format.code = asked.code;
		*v4l2_subdev_state_get_format(state, PAD_SOURCE) = format->format;
	}
	return 0;
}

static int scaler_get_selection(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
				struct v4l2_subdev_selection *sel)
{
	if (sel->pad != PAD_SINK)
		return -EINVAL;

	switch (sel->target) {
	case V4L2_SEL_TGT_CROP:
		sel->r = *v4l2_subdev_state_get_crop(state, PAD_SINK);
		return 0;
	case V4L2_SEL_TGT_CROP_BOUNDS:
	case V4L2_SEL_TGT_CROP_DEFAULT:
		sel->r = input_frame(state);
		return 0;
	case V4L2_SEL_TGT_COMPOSE:
		sel->r = *v4l2_subdev_state_get_compose(state, PAD_SINK);
		return 0;
	case V4L2_SEL_TGT_COMPOSE_BOUNDS:
		sel->r = (struct v4l2_rect){ 0, 0, QMC_MAX_WIDTH, QMC_MAX_HEIGHT };
		return 0;
	default:
		return -EINVAL;
	}
}

static int scaler_set_selection(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
				struct v4l2_subdev_selection *sel)
{
	struct v4l2_rect frame = input_frame(state);
	int ret;

	if (sel->pad != PAD_SINK ||
	    (sel->target != V4L2_SEL_TGT_CROP && sel->target != V4L2_SEL_TGT_COMPOSE))
		return -EINVAL;

	ret = qmc_begin_change(sd, sel->which, sel->pad);
	if (ret)
		return ret;

	qmc_adjust_size(&sel->r.width, &sel->r.height);
	if (sel->target == V4L2_SEL_TGT_CROP) {
		v4l2_rect_map_inside(&sel->r, &frame);
		set_crop(state, sel->r);
	} else {
		set_compose(state, sel->r.width, sel->r.height);
	}
	return scaler_get_selection(sd, state, sel);
}

static const struct v4l2_subdev_pad_ops scaler_pad_ops = {
	.enum_mbus_code = scaler_enum_code,
	.enum_frame_size = qmc_enum_size,
	.get_fmt = v4l2_subdev_get_fmt,
	.set_fmt = scaler_set_format,
	.get_selection = scaler_get_selection,
	.set_selection = scaler_set_selection,
};

const struct v4l2_subdev_ops qmc_scaler_ops = { .pad = &scaler_pad_ops };
