#include "core/drivers/drivers.h"

#include <QRegularExpression>

namespace qmc {
namespace {

using enum Trait;

// The functions named are those of Linux 6.12 and 7.3, unless the row names a version or a vendor's kernel.
constexpr DriverRow rows[] = {
    {"", NeedsFrameDescriptors, "^ds90ub9(60|702) ",
     "ub960_configure_ports_for_streaming asks each source for its frame descriptors"},
    {"", ComparesUnsetField, "^ds90ub9\\d\\d ", "they keep any field, and use v4l2_subdev_link_validate"},
    {"c3-isp", ValidatesIdleNodes, "", "c3_isp_cap_link_validate, in 7.3"},
    {"c3-isp", WaitsForPictureNodes, "", "c3_isp_core_streams_ready, in 7.3"},
    {"cal", IgnoresIdleNodes, "", "its nodes have no link_validate"},
    {"dcmipp", ValidatesIdleNodes, "", "dcmipp_bytecap_link_validate"},
    {"imx-media", OneLinkPerEntity, "^ipu\\d_(csi\\d|vdic)$", "csi_link_setup and vdic_link_setup keep one sink"},
    {"imx-media", OneLinkPerSourcePad, "^(ipu\\d_ic_prp\\w*|imx6-mipi-csi2)$",
     "prp_link_setup and csi2_link_setup keep one sink for each pad"},
    {"imx-media", IgnoresIdleNodes, "", "its nodes have no link_validate"},
    {"imx-media", ComparesCompose, "", "capture_validate_fmt"},
    {"imx-media", NodeDoesNotConvert, "^ipu\\d_csi\\d capture$", "capture_validate_fmt compares the colour model"},
    {"imx-media", ControlsFollowLinks, " capture$", "imx_media_link_notify calls imx_media_inherit_controls"},
    {"imx-media", ControlsFollowLinks, "^ipu\\d_csi\\d$", "csi_link_setup calls imx_media_fim_add_controls"},
    {"imx7-csi", ComparesCompose, "", "imx7_csi_video_validate_fmt"},
    {"intel-ipu6", ValidatesIdleNodes, "", "link_validate in ipu6-isys-video.c"},
    {"intel-ipu6", WaitsForAllNodes, "", "start_streaming in ipu6-isys-queue.c counts the routed queues"},
    {"intel-ipu7", ValidatesIdleNodes, "", "link_validate in ipu7-isys-video.c, in 7.3"},
    {"intel-ipu7", WaitsForAllNodes, "", "start_streaming in ipu7-isys-queue.c counts the routed queues, in 7.3"},
    {"ipu3-cio2", ValidatesIdleNodes, "", "cio2_video_link_validate"},
    {"j721e-csi2rx", ValidatesIdleNodes, "", "ti_csi2rx_link_validate"},
    {"j721e-csi2rx", ComparesNodeField, "", "ti_csi2rx_link_validate"},
    {"mali-c55", ValidatesIdleNodes, "", "mali_c55_link_validate, in 7.3"},
    {"mali-c55", WaitsForWholeDevice, "^mali-c55 ", "mali_c55_pipeline_ready, in 7.3"},
    {"mxc-isi", WideInputTakesNextPipe, "^mxc_isi\\.\\d+$", "mxc_isi_pipe_acquire chains the next channel"},
    {"mxc-isi", ServesOnlyItself, "^mxc_isi\\.output$", "__mxc_isi_crossbar_set_routing and imx8-isi-m2m.c, in 7.3"},
    {"mxc-isi", IgnoresIdleNodes, "", "mxc_isi_video_validate_format looks at the starting node only"},
    {"mxc-isi", ComparesUnsetField, "", "its pipes keep any field, and use v4l2_subdev_link_validate"},
    {"mxc-isi", NeedsFrameDescriptors, "^dw-mipi-csi2rx ",
     "mxc_isi_get_vc asks for them, and dw_mipi_csi2rx_get_frame_desc passes that on to the sensor, in 7.3"},
    {"omap3isp", IgnoresIdleNodes, "", "isp_video_check_format looks at the starting node only"},
    {"omap3isp", FormatPerDescriptor, "", "isp_video_open"},
    {"qcom-camss", OneLinkPerSourcePad, "^msm_(csiphy|csid|ispif)",
     "csiphy_link_setup, csid_link_setup and ispif_link_setup"},
    {"qcom-camss", OneLinkPerSourcePad, "^msm_tpg", "tpg_link_setup, in 7.3"},
    {"qcom-camss", OneLinkPerSinkPad, "^msm_(csid|ispif|vfe)", "csid_link_setup, ispif_link_setup and vfe_link_setup"},
    {"qcom-camss", CanGeneratePattern, "^msm_csid", "csid_set_test_pattern"},
    {"qcom-camss", PadIsVirtualChannel, "^msm_csid", "csid_link_setup"},
    {"qcom-camss", StoresBayerPacked, "", "the format tables in camss-vfe.c"},
    {"qcom-camss", IgnoresIdleNodes, "", "video_check_format looks at the starting node only"},
    {"qmctest", ValidatesIdleNodes, "", "our test driver's nodes have link_validate"},
    {"rcar_vin", OneLinkPerSourcePad, "^rcar_csi2 ", "rcsi2_link_setup answers EINVAL"},
    {"rcar_vin", NeedsPixelRate, "^rcar_csi2 ",
     "rcsi2_calc_mbps answers EINVAL; in 7.3 ENOENT, and a link frequency will do"},
    {"rcar_vin", OneReceiverPerGroup, "^VIN[0-3] ", "rvin_csi2_link_notify: four nodes share a channel selector"},
    {"rcar_vin", OneReceiverPerGroup, "^VIN[4-7] ", "rvin_csi2_link_notify: the second selector"},
    {"rcar_vin", OneReceiverPerGroup, "^VIN(8|9|1[01]) ", "rvin_csi2_link_notify: the third selector"},
    {"rcar_vin", OneReceiverPerGroup, "^VIN1[2-5] ", "rvin_csi2_link_notify: the fourth selector"},
    {"rcar_vin", LocksUnlinkedNodes, "", "rvin_csi2_link_notify answers EBUSY while any entity streams"},
    {"rcar_vin", IgnoresIdleNodes, "", "rvin_mc_validate_format looks at the starting node only"},
    {"rcar_vin", NodeMayScale, "", "rvin_mc_validate_format skips the size if crop or compose scale"},
    {"rcar_vin", ComparesUnsetField, "^rcar_csi2 ", "it keeps any field, and uses v4l2_subdev_link_validate"},
    {"rkisp1", ValidatesIdleNodes, "^rkisp1_resizer_", "rkisp1_capture_link_validate"},
    {"rkisp1", StartsWithoutPipeline, "^rkisp1_(stats|params)$", "their queues do not call media_pipeline_start"},
    {"", NodeMayScale, "^rkisp1?-isp-subdev$", "in Rockchip's own kernel the resizers are part of the nodes"},
    {"", AllowsMemoryInput, "^rkisp1?-isp-subdev$", "Rockchip's own kernel reads HDR frames back from memory"},
    {"rockchip-cif", ValidatesIdleNodes, "", "rkcif_stream_link_validate, in 7.3"},
    {"rockchip-cif", NodeDoesNotConvert, "",
     "rkcif_mipi_start_streaming filters by the pixel format's data type, in 7.3"},
    {"rockchip-cif", TakesNumberedStream, "^rkcif-.*-id\\d$", "rkcif_stream_link_validate, in 7.3"},
    {"rp1-cfe", ValidatesIdleNodes, "", "cfe_video_link_validate"},
    {"rp1-cfe", ComparesUnsetField, "", "its sub-devices keep any field, and use v4l2_subdev_link_validate"},
    {"rp1-cfe", NeedsParameters, "^pisp-fe$", "cfe_start_streaming wants the configuration node"},
    {"rp1-cfe", Takes16BitBayer, "^pisp-fe$", "pisp_fe_pad_set_fmt; csi2_pad_set_fmt widens the code"},
    {"rp1-cfe", WaitsForWholeDevice, "", "cfe_start_streaming"},
    {"rzg2l_cru", ValidatesIdleNodes, "", "rzg2l_cru_video_link_validate, in 7.3"},
    {"rzg2l_cru", NodeDoesNotConvert, "", "rzg2l_cru_video_link_validate, in 7.3"},
    {"sun6i-csi", ValidatesIdleNodes, "", "sun6i_csi_capture_link_validate"},
    {"sun6i-csi", NodeDoesNotConvert, "", "sun6i_csi_capture_link_validate"},
    {"sun6i-csi", ComparesUnsetField, "", "its bridge keeps any field, and uses v4l2_subdev_link_validate"},
    {"sun6i-isp", ValidatesIdleNodes, "", "sun6i_isp_capture_link_validate"},
    {"sun6i-isp", NodeConverts, "^sun6i-isp-capture$", "sun6i_isp_capture_link_validate compares only the size"},
    {"unicam", ValidatesIdleNodes, "", "unicam_video_link_validate"},
    {"unicam", ComparesNodeField, "", "unicam_video_link_validate"},
    {"unicam", ComparesMetadata, "", "unicam_video_link_validate"},
    {"unicam", WaitsForAllNodes, "", "unicam_start_streaming counts the routed nodes"},
    {"vimc", ValidatesIdleNodes, "", "vimc_vdev_link_validate"},
    {"vimc", ComparesNodeField, "", "vimc_vdev_link_validate"},
    {"vimc", ComparesNodeColorimetry, "", "vimc_vdev_link_validate"},
    {"vsp1", OneLinkPerSourcePad, " (rpf|uds|uif|bru|brs|clu|lut|sru|hs[it])(\\.\\d)?$",
     "vsp1_entity_link_setup_source"},
    {"vsp1", ExemptFromLinkLimit, " hg[ot]$", "vsp1_entity_link_setup_source passes over the histograms"},
    {"vsp1", StartsWithoutPipeline, " hg[ot] histo$", "their queues do not call media_pipeline_start"},
    {"vsp1", IgnoresIdleNodes, "", "vsp1_video_verify_format looks at the starting node only"},
    {"vsp1", NodeDoesNotConvert, "", "vsp1_video_verify_format compares the colour model"},
    {"xilinx-video", ComparesNodeColorspace, "", "xvip_dma_verify_format"},
    {"xilinx-video", IgnoresIdleNodes, "", "xvip_dma_verify_format looks at the starting node only"},
};

const QRegularExpression &namesOf(const DriverRow &row)
{
    static const QList<QRegularExpression> patterns = [] {
        QList<QRegularExpression> compiled;
        for (const DriverRow &each : rows)
            compiled.append(QRegularExpression(QString::fromLatin1(each.entities)));
        return compiled;
    }();
    return patterns.at(&row - rows);
}

} // namespace

std::span<const DriverRow> driverTable()
{
    return rows;
}

const DriverRow *rowFor(const Topology &topology, Trait trait, EntityId entity)
{
    const QString &driver = topology.info.driver;
    for (const DriverRow &row : rows) {
        const bool isAddressableByName = *row.entities != 0 && (*row.driver == 0 || driver.isEmpty());
        if (row.trait != trait || (!isAddressableByName && driver != QLatin1StringView(row.driver)))
            continue;
        const Entity *found = topology.entity(entity);
        if (found && (*row.entities == 0 || namesOf(row).match(found->name).hasMatch()))
            return &row;
    }
    return nullptr;
}

bool hasTrait(const Topology &topology, Trait trait, EntityId entity)
{
    return rowFor(topology, trait, entity) != nullptr;
}

bool hasTrait(const Topology &topology, Trait trait, LinkId link)
{
    return hasTrait(topology, trait, link.source.entity) || hasTrait(topology, trait, link.sink.entity);
}

} // namespace qmc
