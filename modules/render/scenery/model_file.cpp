#include "render/scenery/model_file.h"

#include <QDir>
#include <QFileInfo>

#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace andana {
namespace {

/// Assimp gives y up, with the front towards z.
glm::vec3 upright(const aiVector3D& v)
{
    return {v.z, v.x, v.y};
}

glm::vec3 directionOr(glm::vec3 direction, glm::vec3 fallback)
{
    return glm::length(direction) > 1e-6F ? glm::normalize(direction) : fallback;
}

SceneMesh trianglesOf(const aiMesh& source, bool twoSided)
{
    SceneMesh mesh;
    for (unsigned i = 0; i < source.mNumVertices; ++i) {
        const glm::vec3 normal =
            directionOr(source.HasNormals() ? upright(source.mNormals[i]) : glm::vec3(), {0, 0, 1});
        const aiVector3D uv = source.HasTextureCoords(0) ? source.mTextureCoords[0][i] : aiVector3D();
        mesh.vertices.push_back({upright(source.mVertices[i]),
                                 {uv.x, 1 - uv.y},
                                 packedDirection(normal),
                                 packedDirection(directionOr(glm::cross({0, 0, 1}, normal), {1, 0, 0}))});
    }
    const auto sound = [&](unsigned index) { return glm::length(mesh.vertices[index].position) < 1e9F; };
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        const std::span corners(face.mIndices, face.mNumIndices);
        if (corners.size() == 3 && std::ranges::all_of(corners, sound)) {
            mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
        }
    }
    if (twoSided) {
        for (unsigned i = 0; i < source.mNumVertices; ++i) {
            SceneVertex back = mesh.vertices[i];
            back.normal = -back.normal;
            mesh.vertices.push_back(back);
        }
        for (size_t i = mesh.indices.size(); i-- > 0;) {
            mesh.indices.push_back(mesh.indices[i] + source.mNumVertices);
        }
    }
    return mesh;
}

Material materialOf(const aiMaterial& source)
{
    aiColor4D colour(0.8F, 0.8F, 0.8F, 1);
    // A base colour is linear. The older diffuse colour is mostly meant as it is seen.
    const bool linear = source.Get(AI_MATKEY_BASE_COLOR, colour) == aiReturn_SUCCESS;
    if (!linear) {
        source.Get(AI_MATKEY_COLOR_DIFFUSE, colour);
    }
    float opacity = 1;
    source.Get(AI_MATKEY_OPACITY, opacity);
    const glm::vec3 shares = glm::clamp(glm::vec3(colour.r, colour.g, colour.b), 0.0F, 1.0F);
    const glm::uvec3 bytes = (linear ? glm::sqrt(shares) : shares) * 255.0F;
    return {opacity * colour.a < 0.7F ? Surface::Glass : Surface::Paint, bytes.r << 16 | bytes.g << 8 | bytes.b};
}

QImage pictureOf(const aiScene& scene, const aiString& name, const std::string& modelPath)
{
    if (const aiTexture* inside = scene.GetEmbeddedTexture(name.C_Str())) {
        const auto* bytes = reinterpret_cast<const uchar*>(inside->pcData);
        const auto width = static_cast<int>(inside->mWidth);
        return inside->mHeight == 0
                   ? QImage::fromData(bytes, width)
                   : QImage(bytes, width, static_cast<int>(inside->mHeight), QImage::Format_ARGB32).copy();
    }
    const QDir folder = QFileInfo(QString::fromStdString(modelPath)).dir();
    const QString written = QString::fromUtf8(name.C_Str()).replace('\\', '/');
    const QImage picture(folder.filePath(written));
    // Exporters often write the path that it had on the artist's machine.
    return picture.isNull() ? QImage(folder.filePath(QFileInfo(written).fileName())) : picture;
}

} // namespace

std::vector<ModelPiece> readModel(const std::string& path, std::vector<Text>& warnings)
{
    Assimp::Importer importer;
    importer.SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 35);
    const aiScene* scene = importer.ReadFile(path, aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                                                       aiProcess_GlobalScale | aiProcess_PreTransformVertices |
                                                       aiProcess_GenSmoothNormals | aiProcess_JoinIdenticalVertices);
    if (scene == nullptr) {
        throw Error(phrase("The model %1 cannot be read: %2", path, std::string(importer.GetErrorString())));
    }
    std::vector<ModelPiece> pieces;
    for (const aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes)) {
        const aiMaterial& material = *scene->mMaterials[mesh->mMaterialIndex];
        int twoSided = 0;
        material.Get(AI_MATKEY_TWOSIDED, twoSided);
        ModelPiece piece{trianglesOf(*mesh, twoSided != 0), materialOf(material)};
        aiString name;
        if (mesh->HasTextureCoords(0) && material.GetTexture(aiTextureType_DIFFUSE, 0, &name) == aiReturn_SUCCESS) {
            piece.picture = pictureOf(*scene, name, path);
            if (piece.picture.isNull()) {
                warnings.push_back(
                    phrase("The picture %1 of the model %2 cannot be read.", std::string(name.C_Str()), path));
            } else {
                piece.material.picture = path + '#' + name.C_Str();
            }
        }
        if (!piece.mesh.indices.empty()) {
            pieces.push_back(std::move(piece));
        }
    }
    if (pieces.empty()) {
        throw Error(phrase("The model %1 has no surfaces.", path));
    }
    return pieces;
}

} // namespace andana
