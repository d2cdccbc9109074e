#include "ui/window/picture_menu.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

#include <utility>

#include "ui/export/picture.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"

namespace crclab {

PictureMenu::PictureMenu(QWidget* window, CurrentPage currentPage)
    : QObject(window), window_(window), currentPage_(std::move(currentPage)) {}

void PictureMenu::addTo(QMenu* menu) {
    addCommand(
        menu, "savePage", [] { return Tr::tr("Save the page as PNG…"); }, [this] { save(nullptr); },
        {QKeySequence(Qt::CTRL | Qt::Key_E)});
    addFigures(addSubmenu(menu, [] { return Tr::tr("Save a figure as PNG"); }), &PictureMenu::save);
    addCommand(
        menu, "copyPage", [] { return Tr::tr("Copy the page"); }, [this] { copy(nullptr); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)});
    addFigures(addSubmenu(menu, [] { return Tr::tr("Copy a figure"); }), &PictureMenu::copy);
}

void PictureMenu::addFigures(QMenu* menu, void (PictureMenu::*run)(FigureView*)) {
    connect(menu, &QMenu::aboutToShow, this, [this, menu, run] {
        menu->clear();
        for (FigureView* view : currentPage_()->figures()) {
            menu->addAction(view->accessibleName(), this, [this, view, run] { (this->*run)(view); });
        }
    });
}

void PictureMenu::serve(Page* page) {
    for (FigureView* view : page->findChildren<FigureView*>()) {
        if (view->isInline()) {
            continue;
        }
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, this, [this, view](QPoint at) {
            auto* menu = new QMenu(view);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            menu->addAction(Tr::tr("Save as PNG…"), this, [this, view] { save(view); });
            menu->addAction(Tr::tr("Copy"), this, [this, view] { copy(view); });
            menu->popup(view->mapToGlobal(at));
        });
    }
}

QImage PictureMenu::pictureOf(FigureView* view) {
    if (view == nullptr) {
        return renderWidget(*window_, window_->size() * window_->devicePixelRatio());
    }
    QImage image = renderWhole(view->maker(), view->moment(), view->panel());
    if (image.isNull()) {
        showError(
            window_,
            Tr::tr("The whole figure is too large for a picture, so this one holds the part that is shown."));
        return renderWidget(*view, view->size() * 2);
    }
    return image;
}

void PictureMenu::save(FigureView* view) {
    const QString name = view != nullptr ? view->objectName() : currentPage_()->objectName();
    QFileDialog dialog(window_, Tr::tr("Save as PNG"), folder_, Tr::tr("PNG pictures (*.png)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QStringLiteral("png"));
    dialog.selectFile("crc-" + name + ".png");
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = dialog.selectedFiles().constFirst();
    folder_ = QFileInfo(path).path();
    if (const auto error = savePng(pictureOf(view), path)) {
        showError(window_, error->message);
    }
}

void PictureMenu::copy(FigureView* view) {
    QGuiApplication::clipboard()->setImage(pictureOf(view));
}

}  // namespace crclab
