#pragma once

class QWidget;

namespace ridgeline {

class Document;

/// Asks for a file, and writes the current run's last surface to it as a formula project; or says why it cannot.
void saveSurface(QWidget* parent, Document& document);

} // namespace ridgeline
