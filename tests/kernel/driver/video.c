// SPDX-License-Identifier: GPL-2.0
/* Video nodes: their queues hand back blank frames at a steady rate. */

#include <linux/module.h>
#include <media/v4l2-ioctl.h>
#include <media/videobuf2-vmalloc.h>

#include "qmctest.h"

#define FRAME_RATE 30

struct qmc_buffer {
	struct vb2_v4l2_buffer vb;
	struct list_head list;
};

static struct qmc_buffer *take_buffer(struct qmc_video *video)
{
	struct qmc_buffer *buffer;

	guard(spinlock)(&video->buffers_lock);
	buffer = list_first_entry_or_null(&video->buffers, struct qmc_buffer, list);
	if (buffer)
		list_del(&buffer->list);
	return buffer;
}

static void return_buffers(struct qmc_video *video, enum vb2_buffer_state state)
{
	struct qmc_buffer *buffer;

	while ((buffer = take_buffer(video)))
		vb2_buffer_done(&buffer->vb.vb2_buf, state);
}

static void schedule_frame(struct qmc_video *video)
{
	unsigned long due = video->started + (video->sequence + 1UL) * HZ / FRAME_RATE;

	schedule_delayed_work(&video->frame_work, max_t(long, due - jiffies, 1));
}

static void finish_frame(struct work_struct *work)
{
	struct qmc_video *video = container_of(work, struct qmc_video, frame_work.work);
	struct qmc_buffer *buffer = take_buffer(video);

	if (buffer) {
		buffer->vb.sequence = video->sequence;
		buffer->vb.field = V4L2_FIELD_NONE;
		buffer->vb.vb2_buf.timestamp = ktime_get_ns();
		vb2_buffer_done(&buffer->vb.vb2_buf, VB2_BUF_STATE_DONE);
	}
	video->sequence++;
	schedule_frame(video);
}

static int queue_setup(struct vb2_queue *queue, unsigned int *buffers, unsigned int *planes,
		       unsigned int sizes[], struct device *alloc_devs[])
{
	const struct qmc_video *video = vb2_get_drv_priv(queue);
	const struct v4l2_pix_format_mplane *format = &video->format;

	if (*planes && *planes != format->num_planes)
		return -EINVAL;

	for (unsigned int i = 0; i < format->num_planes; i++) {
		if (!*planes)
			sizes[i] = format->plane_fmt[i].sizeimage;
		else if (sizes[i] < format->plane_fmt[i].sizeimage)
			return -EINVAL;
	}
	*planes = format->num_planes;
	return 0;
}

static int buffer_prepare(struct vb2_buffer *vb)
{
	const struct qmc_video *video = vb2_get_drv_priv(vb->vb2_queue);

	for (unsigned int i = 0; i < video->format.num_planes; i++)
		vb2_set_plane_payload(vb, i, video->format.plane_fmt[i].sizeimage);
	return 0;
}

static int buffer_out_validate(struct vb2_buffer *vb)
{
	to_vb2_v4l2_buffer(vb)->field = V4L2_FIELD_NONE;
	return 0;
}

static void buffer_queue(struct vb2_buffer *vb)
{
	struct qmc_video *video = vb2_get_drv_priv(vb->vb2_queue);
	struct qmc_buffer *buffer = container_of(vb, struct qmc_buffer, vb.vb2_buf);

	guard(spinlock)(&video->buffers_lock);
	list_add_tail(&buffer->list, &video->buffers);
}

static int start_streaming(struct vb2_queue *queue, unsigned int count)
{
	struct qmc_video *video = vb2_get_drv_priv(queue);
	int ret = video_device_pipeline_alloc_start(&video->vdev);

	if (ret) {
		return_buffers(video, VB2_BUF_STATE_QUEUED);
		return ret;
	}

	video->sequence = 0;
	video->started = jiffies;
	schedule_frame(video);
	return 0;
}

static void stop_streaming(struct vb2_queue *queue)
{
	struct qmc_video *video = vb2_get_drv_priv(queue);

	cancel_delayed_work_sync(&video->frame_work);
	return_buffers(video, VB2_BUF_STATE_ERROR);
	video_device_pipeline_stop(&video->vdev);
}

static const struct vb2_ops queue_ops = {
	.queue_setup = queue_setup,
	.buf_prepare = buffer_prepare,
	.buf_out_validate = buffer_out_validate,
	.buf_queue = buffer_queue,
	.start_streaming = start_streaming,
	.stop_streaming = stop_streaming,
	.wait_prepare = vb2_ops_wait_prepare,
	.wait_finish = vb2_ops_wait_finish,
};

static int video_open(struct file *file)
{
	qmc_count_video_open();
	return v4l2_fh_open(file);
}

static const struct v4l2_file_operations video_fops = {
	.owner = THIS_MODULE,
	.open = video_open,
	.release = vb2_fop_release,
	.poll = vb2_fop_poll,
	.mmap = vb2_fop_mmap,
	.unlocked_ioctl = video_ioctl2,
};

static const struct media_entity_operations video_entity_ops = {
	.link_setup = qmc_link_setup,
	.link_validate = qmc_video_link_validate,
};

static u32 capability_of(enum v4l2_buf_type type)
{
	switch (type) {
	case V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE:
		return V4L2_CAP_VIDEO_CAPTURE_MPLANE;
	case V4L2_BUF_TYPE_VIDEO_OUTPUT:
		return V4L2_CAP_VIDEO_OUTPUT;
	case V4L2_BUF_TYPE_META_CAPTURE:
		return V4L2_CAP_META_CAPTURE;
	default:
		return V4L2_CAP_VIDEO_CAPTURE;
	}
}

int qmc_video_register(struct qmc_video *video, const struct qmc_spec *spec,
		       struct v4l2_device *v4l2_dev)
{
	bool output = V4L2_TYPE_IS_OUTPUT(spec->queue_type);
	struct video_device *vdev = &video->vdev;
	struct vb2_queue *queue = &video->queue;

	mutex_init(&video->lock);
	spin_lock_init(&video->buffers_lock);
	INIT_LIST_HEAD(&video->buffers);
	INIT_DELAYED_WORK(&video->frame_work, finish_frame);

	queue->type = spec->queue_type;
	queue->io_modes = VB2_MMAP;
	queue->drv_priv = video;
	queue->buf_struct_size = sizeof(struct qmc_buffer);
	queue->ops = &queue_ops;
	queue->mem_ops = &vb2_vmalloc_memops;
	queue->timestamp_flags = V4L2_BUF_FLAG_TIMESTAMP_MONOTONIC;
	queue->lock = &video->lock;
	qmc_video_init_format(video, spec->format);

	strscpy(vdev->name, spec->name);
	vdev->v4l2_dev = v4l2_dev;
	vdev->fops = &video_fops;
	vdev->ioctl_ops = &qmc_video_ioctl_ops;
	vdev->release = video_device_release_empty;	/* freed with the board */
	vdev->lock = &video->lock;
	vdev->queue = queue;
	vdev->vfl_dir = output ? VFL_DIR_TX : VFL_DIR_RX;
	vdev->device_caps = capability_of(queue->type) | V4L2_CAP_STREAMING | V4L2_CAP_IO_MC;
	vdev->entity.ops = &video_entity_ops;
	video_set_drvdata(vdev, video);
	video->pad.flags = (output ? MEDIA_PAD_FL_SOURCE : MEDIA_PAD_FL_SINK) |
			   MEDIA_PAD_FL_MUST_CONNECT;

	return vb2_queue_init(queue) ?:
	       media_entity_pads_init(&vdev->entity, 1, &video->pad) ?:
	       video_register_device(vdev, VFL_TYPE_VIDEO, -1);
}
