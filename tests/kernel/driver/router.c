// SPDX-License-Identifier: GPL-2.0
/* A crossbar with a routing table: two sinks, two sources. */

#include "qmctest.h"

static int apply_routes(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			const struct v4l2_subdev_krouting *routing)
{
	return v4l2_subdev_routing_validate(sd, routing, V4L2_SUBDEV_ROUTING_ONLY_1_TO_1) ?:
	       v4l2_subdev_set_routing_with_fmt(sd, state, routing, to_qmc_subdev(sd)->spec->format);
}

int qmc_router_init_state(struct v4l2_subdev *sd, struct v4l2_subdev_state *state)
{
	struct v4l2_subdev_route routes[] = {
		{ .sink_pad = 0, .source_pad = 2, .flags = V4L2_SUBDEV_ROUTE_FL_ACTIVE },
		{ .sink_pad = 1, .source_pad = 3, .flags = V4L2_SUBDEV_ROUTE_FL_ACTIVE },
	};
	struct v4l2_subdev_krouting routing = { .num_routes = ARRAY_SIZE(routes), .routes = routes };

	return apply_routes(sd, state, &routing);
}

static int router_set_routing(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			      enum v4l2_subdev_format_whence which,
			      struct v4l2_subdev_krouting *routing)
{
	int ret = qmc_begin_change(sd, which, 0);

	if (ret)
		return ret;
	if (which == V4L2_SUBDEV_FORMAT_ACTIVE && media_entity_is_streaming(&sd->entity))
		return -EBUSY;

	return apply_routes(sd, state, routing);
}

static int router_set_format(struct v4l2_subdev *sd, struct v4l2_subdev_state *state,
			     struct v4l2_subdev_format *format)
{
	const struct qmc_spec *spec = to_qmc_subdev(sd)->spec;
	struct v4l2_mbus_framefmt *source;
	int ret = qmc_begin_change(sd, format->which, format->pad);

	if (ret)
		return ret;
	if (format->pad >= spec->sinks)
		return v4l2_subdev_get_fmt(sd, state, format);

	source = v4l2_subdev_state_get_opposite_stream_format(state, format->pad, format->stream);
	if (!source)
		return -EINVAL;

	qmc_adjust_format(spec->codes, &format->format);
	*v4l2_subdev_state_get_format(state, format->pad, format->stream) = format->format;
	*source = format->format;
	return 0;
}

static const struct v4l2_subdev_pad_ops router_pad_ops = {
	.enum_mbus_code = qmc_enum_code,
	.enum_frame_size = qmc_enum_size,
	.get_fmt = v4l2_subdev_get_fmt,
	.set_fmt = router_set_format,
	.set_routing = router_set_routing,
};

const struct v4l2_subdev_ops qmc_router_ops = { .pad = &router_pad_ops };
