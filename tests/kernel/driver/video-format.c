// SPDX-License-Identifier: GPL-2.0
/* Pixel formats of the video nodes. All kinds of node keep theirs in the multi-planar form. */

#include <media/v4l2-ioctl.h>

#include "qmctest.h"

#define STATS_SIZE 256

static const struct pixel_format {
	u32 fourcc;
	u32 code;
	u8 planes;
	u8 bytes;	/* per pixel, in each plane */
} pixel_formats[] = {
	{ V4L2_PIX_FMT_SRGGB8, MEDIA_BUS_FMT_SRGGB8_1X8, 1, 1 },
	{ V4L2_PIX_FMT_SRGGB10, MEDIA_BUS_FMT_SRGGB10_1X10, 1, 2 },
	{ V4L2_PIX_FMT_UYVY, MEDIA_BUS_FMT_UYVY8_1X16, 1, 2 },
	{ V4L2_PIX_FMT_NV16M, MEDIA_BUS_FMT_UYVY8_1X16, 2, 1 },
	{ V4L2_PIX_FMT_RGB24, MEDIA_BUS_FMT_RGB888_1X24, 1, 3 },
	{ V4L2_META_FMT_VIVID, MEDIA_BUS_FMT_METADATA_FIXED, 1, 0 },
};

static bool is_meta(const struct qmc_video *video)
{
	return video->queue.type == V4L2_BUF_TYPE_META_CAPTURE;
}

static bool is_multiplanar(const struct qmc_video *video)
{
	return V4L2_TYPE_IS_MULTIPLANAR(video->queue.type);
}

/* The node's Nth format that fits the bus code (0: any), or NULL. */
static const struct pixel_format *format_at(const struct qmc_video *video, u32 code, u32 index)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(pixel_formats); i++) {
		const struct pixel_format *format = &pixel_formats[i];

		if (is_meta(video) != (format->code == MEDIA_BUS_FMT_METADATA_FIXED) ||
		    (format->planes > 1 && !is_multiplanar(video)) ||
		    (code && code != format->code))
			continue;
		if (!index--)
			return format;
	}
	return NULL;
}

static const struct pixel_format *nearest_format(const struct qmc_video *video, u32 fourcc)
{
	const struct pixel_format *format;

	for (u32 i = 0; (format = format_at(video, 0, i)); i++)
		if (format->fourcc == fourcc)
			return format;
	return format_at(video, 0, 0);
}

static struct v4l2_pix_format_mplane lay_out(const struct qmc_video *video, u32 fourcc,
					     u32 width, u32 height)
{
	const struct pixel_format *format = nearest_format(video, fourcc);
	struct v4l2_pix_format_mplane pix = {
		.pixelformat = format->fourcc,
		.field = V4L2_FIELD_NONE,
		.colorspace = V4L2_COLORSPACE_SRGB,
		.num_planes = format->planes,
	};

	if (is_meta(video)) {
		pix.plane_fmt[0].sizeimage = STATS_SIZE;
		return pix;
	}

	qmc_adjust_size(&width, &height);
	pix.width = width;
	pix.height = height;
	for (unsigned int i = 0; i < format->planes; i++) {
		pix.plane_fmt[i].bytesperline = width * format->bytes;
		pix.plane_fmt[i].sizeimage = width * format->bytes * height;
	}
	return pix;
}

static struct v4l2_pix_format_mplane from_user(const struct qmc_video *video,
					       const struct v4l2_format *f)
{
	if (is_multiplanar(video))
		return lay_out(video, f->fmt.pix_mp.pixelformat, f->fmt.pix_mp.width,
			       f->fmt.pix_mp.height);
	return lay_out(video, f->fmt.pix.pixelformat, f->fmt.pix.width, f->fmt.pix.height);
}

static int to_user(const struct qmc_video *video, struct v4l2_pix_format_mplane pix,
		   struct v4l2_format *f)
{
	if (f->type != video->queue.type)
		return -EINVAL;

	if (is_multiplanar(video))
		f->fmt.pix_mp = pix;
	else if (is_meta(video))
		f->fmt.meta = (struct v4l2_meta_format){
			.dataformat = pix.pixelformat,
			.buffersize = pix.plane_fmt[0].sizeimage,
		};
	else
		f->fmt.pix = (struct v4l2_pix_format){
			.width = pix.width,
			.height = pix.height,
			.pixelformat = pix.pixelformat,
			.field = pix.field,
			.bytesperline = pix.plane_fmt[0].bytesperline,
			.sizeimage = pix.plane_fmt[0].sizeimage,
			.colorspace = pix.colorspace,
		};
	return 0;
}

void qmc_video_init_format(struct qmc_video *video, const struct v4l2_mbus_framefmt *bus)
{
	u32 fourcc = is_meta(video) ? 0 : format_at(video, bus->code, 0)->fourcc;

	video->format = lay_out(video, fourcc, bus->width, bus->height);
}

int qmc_video_link_validate(struct media_link *link)
{
	bool output = is_media_entity_v4l2_video_device(link->source->entity);
	struct media_pad *own = output ? link->source : link->sink;
	struct media_pad *remote = output ? link->sink : link->source;
	struct v4l2_subdev *sd = media_entity_to_v4l2_subdev(remote->entity);
	const struct qmc_video *video = container_of(own, struct qmc_video, pad);
	struct v4l2_subdev_format bus = { .which = V4L2_SUBDEV_FORMAT_ACTIVE, .pad = remote->index };

	if (v4l2_subdev_call_state_active(sd, pad, get_fmt, &bus) ||
	    bus.format.width != video->format.width ||
	    bus.format.height != video->format.height ||
	    bus.format.code != nearest_format(video, video->format.pixelformat)->code)
		return -EPIPE;
	return 0;
}

static int query_capabilities(struct file *file, void *fh, struct v4l2_capability *cap)
{
	strscpy(cap->driver, QMC_NAME);
	strscpy(cap->card, video_devdata(file)->name);
	return 0;
}

static int enum_format(struct file *file, void *fh, struct v4l2_fmtdesc *f)
{
	const struct qmc_video *video = video_drvdata(file);
	const struct pixel_format *format = format_at(video, f->mbus_code, f->index);

	if (!format || f->type != video->queue.type)
		return -EINVAL;

	f->pixelformat = format->fourcc;
	return 0;
}

static int enum_sizes(struct file *file, void *fh, struct v4l2_frmsizeenum *size)
{
	const struct qmc_video *video = video_drvdata(file);

	if (size->index || is_meta(video) ||
	    nearest_format(video, size->pixel_format)->fourcc != size->pixel_format)
		return -EINVAL;

	size->type = V4L2_FRMSIZE_TYPE_STEPWISE;
	size->stepwise = (struct v4l2_frmsize_stepwise){
		QMC_MIN_SIZE, QMC_MAX_WIDTH, 8, QMC_MIN_SIZE, QMC_MAX_HEIGHT, 2
	};
	return 0;
}

static int get_format(struct file *file, void *fh, struct v4l2_format *f)
{
	const struct qmc_video *video = video_drvdata(file);

	return to_user(video, video->format, f);
}

static int try_format(struct file *file, void *fh, struct v4l2_format *f)
{
	const struct qmc_video *video = video_drvdata(file);

	return to_user(video, from_user(video, f), f);
}

static int set_format(struct file *file, void *fh, struct v4l2_format *f)
{
	struct qmc_video *video = video_drvdata(file);
	int ret = try_format(file, fh, f) ?: qmc_count_change();

	if (ret)
		return ret;
	if (vb2_is_busy(&video->queue))
		return -EBUSY;

	video->format = from_user(video, f);
	return 0;
}

#define FORMAT_OPS(kind)			\
	.vidioc_g_fmt_##kind = get_format,	\
	.vidioc_try_fmt_##kind = try_format,	\
	.vidioc_s_fmt_##kind = set_format

const struct v4l2_ioctl_ops qmc_video_ioctl_ops = {
	.vidioc_querycap = query_capabilities,
	.vidioc_enum_fmt_vid_cap = enum_format,
	.vidioc_enum_fmt_vid_out = enum_format,
	.vidioc_enum_fmt_meta_cap = enum_format,
	.vidioc_enum_framesizes = enum_sizes,
	FORMAT_OPS(vid_cap),
	FORMAT_OPS(vid_cap_mplane),
	FORMAT_OPS(vid_out),
	FORMAT_OPS(meta_cap),
	.vidioc_reqbufs = vb2_ioctl_reqbufs,
	.vidioc_create_bufs = vb2_ioctl_create_bufs,
	.vidioc_prepare_buf = vb2_ioctl_prepare_buf,
	.vidioc_querybuf = vb2_ioctl_querybuf,
	.vidioc_qbuf = vb2_ioctl_qbuf,
	.vidioc_dqbuf = vb2_ioctl_dqbuf,
	.vidioc_streamon = vb2_ioctl_streamon,
	.vidioc_streamoff = vb2_ioctl_streamoff,
};
