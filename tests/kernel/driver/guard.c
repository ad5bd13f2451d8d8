// SPDX-License-Identifier: GPL-2.0
/*
 * The media core does not wait for calls in flight on media and sub-device
 * nodes when a device goes away, and they then follow cleared pointers. Tests
 * unbind under a running program on purpose, so those calls are wrapped in a
 * lock that removal takes.
 */

#include <linux/rwsem.h>

#include "qmctest.h"

static DECLARE_RWSEM(removal);
static struct v4l2_file_operations subdev_fops;
static struct media_file_operations media_fops;
static const struct media_file_operations *core_media_fops;
static const struct v4l2_file_operations *core_subdev_fops;

void qmc_block_calls(void)
{
	down_write(&removal);
}

void qmc_allow_calls(void)
{
	up_write(&removal);
}

static int guarded_subdev_open(struct file *file)
{
	guard(rwsem_read)(&removal);
	if (!video_is_registered(video_devdata(file)))
		return -ENODEV;
	return core_subdev_fops->open(file);
}

static long guarded_subdev_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	qmc_delay();

	/* The core itself checks that the node is still registered. */
	guard(rwsem_read)(&removal);
	return core_subdev_fops->unlocked_ioctl(file, cmd, arg);
}

static long guarded_media_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	guard(rwsem_read)(&removal);
	if (!media_devnode_is_registered(media_devnode_data(file)))
		return -EIO;
	return core_media_fops->ioctl(file, cmd, arg);
}

void qmc_guard_subdev_node(struct video_device *vdev)
{
	if (!core_subdev_fops) {
		core_subdev_fops = vdev->fops;
		subdev_fops = *vdev->fops;
		subdev_fops.open = guarded_subdev_open;
		subdev_fops.unlocked_ioctl = guarded_subdev_ioctl;
	}
	/* The node is live already: the table must be complete before it is seen. */
	smp_store_release(&vdev->fops, &subdev_fops);
}

void qmc_guard_media_node(struct media_devnode *devnode)
{
	if (!core_media_fops) {
		core_media_fops = devnode->fops;
		media_fops = *devnode->fops;
		media_fops.ioctl = guarded_media_ioctl;
	}
	/* As above. */
	smp_store_release(&devnode->fops, &media_fops);
}
