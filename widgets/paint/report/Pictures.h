#pragma once

#include "core/report/Report.h"

#include <QFont>
#include <QImage>

class QPainter;

/// A report's graphics, the same in every format. Lengths are CSS pixels, 96 to the inch.
namespace ridgeline {

/// Of the text on a page.
inline constexpr double reportWidth = 674;

/// Unhinted, so that text is as wide in the preview as on paper.
QFont reportFont(int pixels, bool isBold = false);

struct Picture {
    QSizeF size;
    /// For those who cannot see it.
    QString description;
    /// Into a rectangle of `size` at the origin. It owns what it reads.
    std::function<void(QPainter&)> paint;
};

/// The pictures of a block, side by side; none for a block of text.
std::vector<Picture> picturesOf(const Block& block, const std::shared_ptr<const Run>& run);

/// From the content of a picture file, no larger than print needs. Null where that is no picture.
QImage logoImage(const QByteArray& content);
/// The content of a picture file. Throws InputError.
QByteArray readLogo(const QString& path);

} // namespace ridgeline
