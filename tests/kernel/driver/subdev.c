// SPDX-License-Identifier: GPL-2.0
/* What all sub-devices share, and the plain one that passes its input on. */

#include <linux/module.h>

#include "qmctest.h"

/* Called for both ends of a link; only the sink's call counts. */
int qmc_link_setup(struct media_entity *entity, const struct media_pad *local,
		   const struct media_pad *remote, u32 flags)
{
	int ret;

	if (!(local->flags & MEDIA_PAD_FL_SINK))
		return 0;

	ret = qmc_count_change();
	if (ret)
		return ret;

	return (flags & MEDIA_LNK_FL_ENABLED) && media_pad_remote_pad_first(local) ? -EBUSY : 0;
}

int qmc_begin_change(struct v4l2_subdev *sd, u32 which, unsigned int pad)
{
	if (which == V4L2_SUBDEV_FORMAT_TRY)
		return 0;

	return qmc_count_change() ?: media_pad_is_streaming(&sd->entity.pads[pad]) ? -EBUSY : 0;
}

int qmc_enum_code(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		  struct v4l2_subdev_mbus_code_enum *code)
{
	const struct qmc_spec *spec = to_qmc_subdev(sd)->spec;

	if (!spec->sinks || code->pad < spec->sinks) {
		code->code = qmc_code_at(spec->codes, code->index);
		return code->code ? 0 : -EINVAL;
	}

	/* A source pad offers just what comes in. */
	code->code = v4l2_subdev_state_get_format(state, code->pad, code->stream)->code;
	return code->index ? -EINVAL : 0;
}

int qmc_enum_size(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		  struct v4l2_subdev_frame_size_enum *size)
{
	const struct qmc_spec *spec = to_qmc_subdev(sd)->spec;
	struct v4l2_mbus_framefmt known = { .code = size->code };

	qmc_adjust_format(spec->codes, &known);
	if (size->index || known.code != size->code)
		return -EINVAL;

	if (spec->sinks && size->pad >= spec->sinks) {
		known = *v4l2_subdev_state_get_format(state, size->pad, size->stream);
		size->min_width = known.width;
		size->max_width = known.width;
		size->min_height = known.height;
		size->max_height = known.height;
		return known.width ? 0 : -EINVAL;
	}

	size->min_width = QMC_MIN_SIZE;
	size->max_width = QMC_MAX_WIDTH;
	size->min_height = QMC_MIN_SIZE;
	size->max_height = QMC_MAX_HEIGHT;
	return 0;
}

/* Source pads follow pad 0; they can be set only where there is no sink. */
int qmc_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
		   struct v4l2_subdev_format *format)
{
	const struct qmc_spec *spec = to_qmc_subdev(sd)->spec;
	int ret = qmc_begin_change(sd, format->which, format->pad);

	if (ret)
		return ret;
	if (spec->sinks && format->pad >= spec->sinks)
		return v4l2_subdev_get_fmt(sd, state, format);

	qmc_adjust_format(spec->codes, &format->format);
	*v4l2_subdev_state_get_format(state, format->pad) = format->format;
	if (format->pad == 0)
		for (unsigned int pad = spec->sinks; pad < sd->entity.num_pads; pad++)
			*v4l2_subdev_state_get_format(state, pad) = format->format;
	return 0;
}

static const struct v4l2_subdev_pad_ops plain_pad_ops = {
	.enum_mbus_code = qmc_enum_code,
	.enum_frame_size = qmc_enum_size,
	.get_fmt = v4l2_subdev_get_fmt,
	.set_fmt = qmc_set_format,
};

const struct v4l2_subdev_ops qmc_plain_ops = { .pad = &plain_pad_ops };
const struct v4l2_subdev_ops qmc_lens_ops = {};

static int init_state(struct v4l2_subdev *sd, struct v4l2_subdev_state *state)
{
	if (sd->ops == &qmc_router_ops)
		return qmc_router_init_state(sd, state);

	for (unsigned int pad = 0; pad < sd->entity.num_pads; pad++)
		*v4l2_subdev_state_get_format(state, pad) = *to_qmc_subdev(sd)->spec->format;

	if (sd->ops == &qmc_scaler_ops)
		qmc_scaler_reset(sd, state);
	else if (sd->ops == &qmc_sensor_ops)
		qmc_sensor_init_state(state);
	return 0;
}

static const struct v4l2_subdev_internal_ops internal_ops = { .init_state = init_state };

static const struct media_entity_operations entity_ops = {
	.link_setup = qmc_link_setup,
	.link_validate = v4l2_subdev_link_validate,
};

static const struct media_entity_operations routed_entity_ops = {
	.link_setup = qmc_link_setup,
	.link_validate = v4l2_subdev_link_validate,
	.has_pad_interdep = v4l2_subdev_has_pad_interdep,
};

static bool routes = true;
module_param(routes, bool, 0644);
MODULE_PARM_DESC(routes, "Give the router a routing table (read at bind)");

int qmc_subdev_register(struct qmc_subdev *sub, const struct qmc_spec *spec,
			const char *name, struct v4l2_device *v4l2_dev)
{
	unsigned int pads = spec->sinks + spec->sources;
	struct v4l2_subdev *sd = &sub->sd;

	sub->spec = spec;
	v4l2_subdev_init(sd, spec->ops == &qmc_router_ops && !routes ? &qmc_plain_ops : spec->ops);
	strscpy(sd->name, name);
	sd->owner = THIS_MODULE;
	sd->flags = V4L2_SUBDEV_FL_HAS_DEVNODE;
	sd->internal_ops = &internal_ops;
	sd->entity.function = spec->function;
	sd->entity.ops = &entity_ops;

	if (sd->ops == &qmc_router_ops) {
		sd->flags |= V4L2_SUBDEV_FL_STREAMS;
		sd->entity.ops = &routed_entity_ops;
	} else if (sd->ops == &qmc_hdmi_ops) {
		qmc_hdmi_init(sub);
	}

	for (unsigned int pad = 0; pad < pads; pad++)
		sub->pads[pad].flags = pad < spec->sinks ? MEDIA_PAD_FL_SINK : MEDIA_PAD_FL_SOURCE;
	if (spec->must_connect)
		sub->pads[0].flags |= MEDIA_PAD_FL_MUST_CONNECT;

	return media_entity_pads_init(&sd->entity, pads, sub->pads) ?:
	       v4l2_subdev_init_finalize(sd) ?:
	       v4l2_device_register_subdev(v4l2_dev, sd);
}
