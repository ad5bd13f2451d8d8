#pragma once

#include "app/panels/inspector/crop_view.h"
#include "app/panels/inspector/section.h"

namespace qmc {

/// What a pad's format and a video node's have in common.
class ImageSection : public Section
{
protected:
    ImageSection(Document &document, Editor &editor, const QString &title, const QString &codeLabel);

    /// Format and NodeFormat both have these members.
    template <typename AnyFormat>
    void showImage(const QString &code, const AnyFormat &format, bool discardEdits);
    template <typename AnyFormat>
    MaybeFailure readImage(AnyFormat &format) const;
    bool isImageEdited() const;
    /// Field and colorimetry, folded away.
    void addAttributes();

    Field m_code;
    Field m_size;
    LatestJob m_codeQuery;

private:
    std::array<Field, 5> m_attributes; ///< In the order of Attribute.
};

/// One stream of a sub-device's pad.
class PadFormatSection : public ImageSection
{
public:
    PadFormatSection(Document &document, Editor &editor, PadId pad, const Format &format, const QString &title);

private:
    void showValues(bool discardEdits) override;
    bool isEdited() const override;
    Result<Edit> edit() const override;
    Change sampleChange() const override { return SetFormat{m_pad, current()}; }

    Format current() const;
    void querySizes();
    void showCrop();

    PadId m_pad;
    quint32 m_stream;
    Field m_crop;
    CropView *m_cropView = nullptr;
    Field m_compose;
    Field m_interval;
    LatestJob m_sizeQuery;
};

class NodeFormatSection : public ImageSection
{
public:
    NodeFormatSection(Document &document, Editor &editor, EntityId node);

private:
    void showValues(bool discardEdits) override;
    bool isEdited() const override { return isImageEdited(); }
    Result<Edit> edit() const override;
    Change sampleChange() const override { return SetNodeFormat{m_node, current()}; }

    NodeFormat current() const;
    /// The link that is enabled at the node, or else its first.
    const Link *link() const;
    /// "NV12 · Y/UV 4:2:0"
    QString labelOf(const QString &pixelFormat) const;
    void showDetails(const NodeDetails &details);

    EntityId m_node;
    QLabel *m_stride;
    QLabel *m_bufferSize;
    NodeDetails m_details;
    std::optional<std::pair<NodeFormat, QString>> m_queriedAt; ///< The node's format, and the code that it is given.
};

} // namespace qmc
